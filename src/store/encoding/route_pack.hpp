#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "starlane/base/units.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::store {

/// The number of a load among those of one run.
using StoredPayloadId = Id<struct StoredPayloadKind>;

/// A route as the database keeps it.
struct RouteRow {
  WorldId origin;
  WorldId partner;
  StoredPayloadId payload;
  Parsecs parsecs;
  Cost cost;
  std::string_view path;  ///< In the code of `PathCodec`.
  friend bool operator==(const RouteRow&, const RouteRow&) = default;
};

/// Consecutive routes, which one row of `route_packs` holds. Numbers are written in decimal, all
/// those of a column equally wide, so that plain SQL can cut one out: see migrations/.
class RoutePack {
 public:
  /// A pack then takes a tenth of a page, so little room is left over at a page's end.
  static constexpr std::size_t most_routes = 64;

  /// Origins, partners, loads, parsecs, costs, the bounds of the paths, and the paths.
  using Columns = std::array<std::string_view, 7>;

  std::size_t size() const { return size_; }
  bool is_full() const { return size_ == most_routes; }
  void clear();
  void push_back(const RouteRow& route);

  /// Its path lasts until the pack changes.
  RouteRow operator[](std::size_t place) const {
    const auto& bound = numbers_[bounds];
    return {WorldId{numbers_[origins][place]},
            WorldId{numbers_[partners][place]},
            StoredPayloadId{numbers_[payloads][place]},
            Parsecs{static_cast<std::int32_t>(numbers_[parsecs][place])},
            Cost{static_cast<std::int64_t>(numbers_[costs][place])},
            {paths_.data() + bound[place], paths_.data() + bound[place + 1]}};
  }

  /// Gives each origin and partner the number `renumbered(world)`.
  void renumber(const auto& renumbered) {
    for (const Column column : {origins, partners}) {
      for (std::uint64_t& world : std::span(numbers_[column]).first(size_))
        world = renumbered(WorldId{world}).value;
    }
  }

  /// They last until the pack changes. It must not be empty.
  Columns encode();
  /// Returns false, and is left empty, if the columns cannot hold so many routes.
  bool decode(std::size_t routes, const Columns& columns);

 private:
  enum Column { origins, partners, payloads, parsecs, costs, bounds, paths };

  std::size_t count_in(std::size_t column) const { return size_ + (column == bounds ? 1 : 0); }

  std::size_t size_ = 0;
  std::array<std::array<std::uint64_t, most_routes + 1>, paths> numbers_{};
  std::string paths_;
  std::array<std::string, paths> digits_;
};

}  // namespace starlane::store
