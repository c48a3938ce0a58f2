#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "comms/rules.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::comms {

/// The `type` of our links where they are written as charted routes.
inline constexpr std::string_view courier_route_type = "Starlane courier";

// The numbers of these two enumerations are stored.

/// Why a network has a world. Hubs count among the key worlds.
enum class Role : std::uint8_t { hub, key_world, relay };

/// Whether a world is on the main part of its network, which is that with the most key worlds.
enum class Standing : std::uint8_t {
  joined,
  apart,   ///< On another part, which no chain of the polity's open worlds joins to the main one.
  alone,   ///< No such chain leads to any other key world.
  closed,  ///< Closed to trade, and so to couriers.
};

/// A key world, or a station between them.
struct Member {
  WorldId world;
  Role role = Role::relay;
  Standing standing = Standing::joined;
  friend bool operator==(const Member&, const Member&) = default;
};

struct Link {
  WorldId a;  ///< Before `b` in world order.
  WorldId b;
  bool charted = false;  ///< The metadata has a route between the two.
  friend bool operator==(const Link&, const Link&) = default;
};

/// The figures of some links among a polity's worlds. A station is a world with a link.
struct Rating {
  std::int64_t links = 0;
  std::int64_t parsecs = 0;
  std::int64_t stations = 0;
  std::int64_t good_starports = 0;  ///< Among the stations, like the next two.
  std::int64_t hubs = 0;
  std::int64_t key_worlds = 0;
  std::int64_t pairs = 0;         ///< Of hubs that a courier could travel between.
  std::int64_t joined_pairs = 0;  ///< Those of them that the links join.
  std::int64_t jumps = 0;         ///< Between all joined pairs, on the links.
  std::int64_t least_jumps = 0;   ///< Between the same, through any open worlds of the polity.

  /// None if no pair is joined.
  std::optional<double> stretch() const {
    if (least_jumps == 0) return std::nullopt;
    return static_cast<double>(jumps) / static_cast<double>(least_jumps);
  }
  friend bool operator==(const Rating&, const Rating&) = default;
};

/// The courier network of one polity.
struct Network {
  std::string polity;  ///< An allegiance code or a family.
  std::string name;    ///< Empty if nothing names the polity.
  Promise promise;
  std::int64_t worlds = 0;      ///< The polity's open ones.
  bool has_capitals = false;    ///< If not, its hubs are its most important worlds.
  bool from_charted = false;    ///< It has every charted route that a courier can fly.
  std::vector<Member> members;  ///< In world order.
  std::vector<Link> links;      ///< By `a`, then `b`.
  Rating rating;
  Rating charted;  ///< Of the routes that the metadata draws between its worlds, even closed ones.

  /// How many members have that role or a greater one, joined or not.
  std::int64_t count(Role role) const {
    std::int64_t count = 0;
    for (const Member& member : members) count += member.role <= role ? 1 : 0;
    return count;
  }
  friend bool operator==(const Network&, const Network&) = default;
};

/// Those of a run, the largest polity first. No world is in two of them.
using Networks = std::vector<Network>;

}  // namespace starlane::comms
