#pragma once

#include <optional>
#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::render {

/// An earlier run to compare with. Its galaxy may be another.
struct Baseline {
  Galaxy galaxy;
  trade::Results trade;
};

/// What is to be drawn. The galaxy and the trade must outlive it.
struct Subject {
  const Galaxy& galaxy;
  const trade::Results* trade = nullptr;
  std::optional<Baseline> baseline;  ///< If given, links show how `trade` differs from it.
  trade::Rules::Allies allies;       ///< For borders where the metadata has none.
  std::vector<Hex> route;            ///< Stops to highlight. They may be empty hexes.
  std::string title;                 ///< Of the whole region; if empty, one is made up.
  std::string caption;               ///< One line that goes with each title.
};

}  // namespace starlane::render
