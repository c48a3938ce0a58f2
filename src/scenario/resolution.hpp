#pragma once

#include <set>
#include <string>
#include <vector>

#include "base/cancellation.hpp"
#include "scenario/alterations.hpp"
#include "scenario/scenario.hpp"

namespace starlane::scenario {

struct Resolution {
  Alterations alterations;
  Galaxy galaxy;                   ///< As they leave it.
  std::vector<std::string> notes;  ///< What was inferred, and what has no effect.
  std::set<Hex> reprofiled;        ///< As in `Inferences`.
};

/// What `scenario` does to `galaxy`, which the `earlier` alterations made. A name is looked up in
/// the galaxy as it is, and failing that as the edits leave it. Throws `Error` for one fault, and
/// `FaultyInput` with all of several.
Resolution resolve(const Scenario& scenario, const Galaxy& galaxy, const PolityLore& lore,
                   const Alterations& earlier = {}, const Cancellation& cancellation = {});

/// A name that finds the world or the empty hex, and no other.
std::string distinct_label(const Galaxy& galaxy, Hex hex);

}  // namespace starlane::scenario
