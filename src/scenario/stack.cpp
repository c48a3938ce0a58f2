#include "scenario/stack.hpp"

#include <algorithm>
#include <iterator>

#include "scenario/undoing.hpp"

namespace starlane::scenario {
namespace {

bool changes_names(const Resolution& resolution, const Galaxy& before) {
  const auto& worlds = resolution.galaxy.worlds();
  return worlds.size() != before.worlds().size() || !resolution.alterations.remove.empty() ||
         resolution.alterations.chart.renames_areas() ||
         std::ranges::any_of(resolution.alterations.edits, [](const auto& edit) {
           return edit.second.is_new || edit.second.value_of("name");
         });
}

}  // namespace

Stack::Stack(Galaxy galaxy, Alterations earlier, const PolityLore& lore)
    : galaxy_(std::move(galaxy)), alterations_(std::move(earlier)), lore_(lore) {}

const WorldNames& Stack::names() {
  if (!directory_) directory_ = std::make_unique<Directory>(galaxy_);
  return directory_->names;
}

Stack::Layer Stack::add(const Scenario& scenario, const Cancellation& cancellation) {
  return add_resolved(resolve(scenario, galaxy_, names(), lore_, alterations_, cancellation));
}

Stack::Layer Stack::add(const Step& step) {
  return add_resolved(resolve(step, galaxy_, alterations_));
}

/// Within one scenario the narrower entry wins, since the order of its entries never matters. So
/// what it undoes goes first, and is then taken out of whatever wider thing it closes itself.
Stack::Layer Stack::add_resolved(Resolution resolution) {
  const Step& step = resolution.step;
  const Galaxy& after = resolution.galaxy;
  std::ranges::move(idle_undoings(alterations_, step, galaxy_, lore_),
                    std::back_inserter(resolution.notes));
  undo(alterations_, step, galaxy_, lore_);
  const std::vector<Hex> stay_closed = closed_hexes(galaxy_, alterations_, lore_);
  for (const Hex hex : closed_hexes(after, step.alterations, lore_)) alterations_.reopen.erase(hex);
  alterations_ = stacked(std::move(alterations_), resolution.alterations);
  // A world stays closed when an edit takes it out of a closed allegiance.
  keep_closed(alterations_, stay_closed, after, lore_);
  make_exceptions(alterations_, step.undoing, after, lore_);
  drop_needless_reopenings(alterations_, after, lore_);
  if (auto note = note_on_worlds_left_closed(alterations_, step, after, lore_))
    resolution.notes.push_back(*std::move(note));

  if (changes_names(resolution, galaxy_)) directory_.reset();
  galaxy_ = std::move(resolution.galaxy);
  return {std::move(resolution.step), std::move(resolution.notes),
          std::move(resolution.reprofiled)};
}

void keep_closed(Alterations& alterations, const std::vector<Hex>& hexes, const Galaxy& galaxy,
                 const PolityLore& lore) {
  if (hexes.empty()) return;
  const std::vector<Hex> closed = closed_hexes(galaxy, alterations, lore);
  for (const Hex hex : hexes) {
    if (!galaxy.world_at(hex) || std::ranges::binary_search(closed, hex)) continue;
    alterations.close.insert(hex);
    alterations.labels.try_emplace(hex, distinct_label(galaxy, hex));
  }
}

std::vector<Hex> closed_hexes(const Galaxy& galaxy, const Alterations& alterations,
                              const PolityLore& lore) {
  std::vector<Hex> hexes;
  for (const WorldId world : closed_worlds(galaxy, alterations, lore))
    hexes.push_back(galaxy.worlds()[world].hex);
  return hexes;
}

}  // namespace starlane::scenario
