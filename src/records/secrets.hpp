#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "starlane/galaxy/world.hpp"

namespace starlane::records {

// The numbers of these two enumerations are stored.

/// What the players see of a world.
enum class Visibility : std::uint8_t {
  known,
  unexplored,  ///< Only its place, its name and its stars.
  hidden,      ///< Its hex is empty.
};

/// Which galaxy the players are given for the run that the timeline is set on.
enum class PlayersView : std::uint8_t {
  as_stored,  ///< Without any event.
  as_known,   ///< With the events that the party has heard of by today.
};

/// What a hex was called when the referee chose it. It may lie outside the run that is shown.
struct PlaceName {
  std::string world;  ///< Empty if there was none, or it had no name.
  std::string sector;

  friend bool operator==(const PlaceName&, const PlaceName&) = default;
};

struct SecretWorld {
  Visibility visibility = Visibility::hidden;  ///< Never `known`.
  PlaceName name;

  friend bool operator==(const SecretWorld&, const SecretWorld&) = default;
};

/// By hex, so that they hold in every run, whatever a scenario calls the world there.
using SecretWorlds = std::map<Hex, SecretWorld>;

/// What shapes the players' galaxy. Whether a run is private is part of its plan.
struct Secrets {
  SecretWorlds worlds;
  PlayersView view = PlayersView::as_stored;

  friend bool operator==(const Secrets&, const Secrets&) = default;
};

/// A world has at most two: one for all, and a private one.
struct WorldNote {
  Hex hex;
  bool is_private = false;  ///< For the referee alone.
  PlaceName name;
  std::string text;

  friend bool operator==(const WorldNote&, const WorldNote&) = default;
};

}  // namespace starlane::records
