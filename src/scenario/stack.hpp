#pragma once

#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "scenario/resolution.hpp"

namespace starlane::scenario {

/// A galaxy under some scenarios, each on top of those before it.
class Stack {
 public:
  /// What one scenario came to.
  struct Layer {
    Step step;
    std::vector<std::string> notes;  ///< What was inferred, and what has no effect.
    std::set<Hex> reprofiled;        ///< As in `Inferences`.
  };

  /// `earlier` made `galaxy`. `lore` must outlive the stack.
  Stack(Galaxy galaxy, Alterations earlier, const PolityLore& lore);

  /// Throws as `resolve` does, and the stack is then as it was.
  Layer add(const Scenario& scenario, const Cancellation& cancellation = {});
  Layer add(const Step& step);

  const Galaxy& galaxy() const { return galaxy_; }
  Galaxy take_galaxy() && { return std::move(galaxy_); }
  /// All that the scenarios do together, to the galaxy that the first of them changed.
  const Alterations& alterations() const { return alterations_; }
  /// It finds the hexes of `galaxy`, and lasts until the next scenario is added.
  const WorldNames& names();

 private:
  /// Sorting the names takes longer than all else, so it is done again only when they change.
  struct Directory {
    explicit Directory(Galaxy its_galaxy) : galaxy(std::move(its_galaxy)) {}
    Galaxy galaxy;
    WorldNames names{galaxy};
  };

  Layer add_resolved(Resolution resolution);

  Galaxy galaxy_;
  Alterations alterations_;
  const PolityLore& lore_;
  std::unique_ptr<Directory> directory_;
};

/// Closes by name those of `hexes` that have a world which nothing else closes.
void keep_closed(Alterations& alterations, const std::vector<Hex>& hexes, const Galaxy& galaxy,
                 const PolityLore& lore);

/// The hexes of `closed_worlds`, ascending.
std::vector<Hex> closed_hexes(const Galaxy& galaxy, const Alterations& alterations,
                              const PolityLore& lore);

}  // namespace starlane::scenario
