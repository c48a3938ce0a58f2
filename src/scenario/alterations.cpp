#include "scenario/alterations.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>

#include "scenario/filed_allegiances.hpp"

namespace starlane::scenario {
namespace {

void stack_removal(Alterations& sum, Hex hex) {
  const auto edit = sum.edits.find(hex);
  if (edit == sum.edits.end() || !edit->second.is_new) sum.remove.insert(hex);
  sum.edits.erase(hex);
  sum.close.erase(hex);
  sum.reopen.erase(hex);
  std::erase_if(sum.cut, [&](const auto& ends) { return ends.first == hex || ends.second == hex; });
}

void stack_edit(Alterations& sum, Hex hex, const WorldEdit& edit) {
  // A new world where an old one was removed is that one with every field replaced.
  const bool replaces = sum.remove.erase(hex) > 0;
  WorldEdit fresh = replaces ? WorldEdit::blank() : WorldEdit();
  fresh.is_new = edit.is_new && !replaces;
  WorldEdit& total = sum.edits.try_emplace(hex, fresh).first->second;
  for (const auto& [field, text] : edit.fields()) total.set(field, text);
}

/// What a list's unused columns said of a world is not true of the next one in its hex.
void drop_cells_of_former_worlds(Sector& sector, const Alterations& alterations) {
  for (auto& [local, row] : sector.original.list.rows) {
    const Hex hex = to_hex(sector.position, local);
    const auto edit = alterations.edits.find(hex);
    if (alterations.remove.contains(hex) ||
        (edit != alterations.edits.end() && edit->second.is_new))
      row.cells.clear();
  }
}

}  // namespace

Galaxy altered(const Galaxy& galaxy, const Alterations& alterations) {
  std::vector<World> worlds;
  worlds.reserve(galaxy.worlds().size() + galaxy.anomalies().size() + alterations.edits.size());
  std::ranges::merge(galaxy.worlds(), galaxy.anomalies(), std::back_inserter(worlds), {},
                     &World::hex, &World::hex);
  std::erase_if(worlds, [&](const World& world) { return alterations.remove.contains(world.hex); });
  const std::ptrdiff_t kept = std::ssize(worlds);
  for (const auto& [hex, edit] : alterations.edits) {
    const auto old_end = worlds.begin() + kept;
    const auto found = std::ranges::lower_bound(worlds.begin(), old_end, hex, {}, &World::hex);
    World& world = found != old_end && found->hex == hex ? *found : worlds.emplace_back();
    // A new world takes the place of an anomaly.
    if (edit.is_new) world = {.hex = hex};
    assert(world.hex == hex);
    edit.apply_to(world);
  }
  std::ranges::inplace_merge(worlds, worlds.begin() + kept, {}, &World::hex);
  std::vector<Sector> sectors = with_filed_allegiances(galaxy, alterations);
  for (Sector& sector : sectors) drop_cells_of_former_worlds(sector, alterations);
  alterations.chart.apply_to(sectors);
  return {std::move(sectors), std::move(worlds)};
}

std::vector<WorldId> closed_worlds(const Galaxy& altered, const Alterations& alterations,
                                   const PolityLore& lore) {
  std::set<std::string> codes = alterations.close_allegiances;
  for (const auto& [family, members] : lore.families) {
    if (alterations.close_allegiances.contains(family))
      codes.insert(members.begin(), members.end());
  }
  std::vector<WorldId> closed;
  if (alterations.close.empty() && alterations.close_areas.empty() && codes.empty()) return closed;
  for (const WorldId id : altered.worlds().ids()) {
    const World& world = altered.worlds()[id];
    if (alterations.reopen.contains(world.hex)) continue;
    const auto [sector, subsector] = subsector_position(world.hex);
    if (alterations.close.contains(world.hex) || alterations.close_areas.contains({sector}) ||
        alterations.close_areas.contains({sector, subsector}) || codes.contains(world.allegiance)) {
      closed.push_back(id);
    }
  }
  return closed;
}

trade::Barriers barriers_of(const Galaxy& altered, const Alterations& alterations) {
  trade::Barriers barriers{.embargoes = {alterations.embargo.begin(), alterations.embargo.end()}};
  for (const auto& [one, other] : alterations.cut) {
    // An edit may have made an anomaly of an end, which has no links to cut.
    const auto a = altered.world_at(one);
    const auto b = altered.world_at(other);
    if (a && b) barriers.cuts.emplace_back(*a, *b);
  }
  return barriers;
}

Alterations stacked(Alterations first, const Alterations& second) {
  if (!second.title.empty()) first.title += (first.title.empty() ? "" : "; ") + second.title;
  for (const Hex hex : second.remove) stack_removal(first, hex);
  for (const auto& [hex, edit] : second.edits) stack_edit(first, hex, edit);
  const auto add = [&](auto member) {
    (first.*member).insert((second.*member).begin(), (second.*member).end());
  };
  add(&Alterations::close);
  add(&Alterations::close_areas);
  add(&Alterations::close_allegiances);
  add(&Alterations::cut);
  add(&Alterations::embargo);
  add(&Alterations::reopen);
  // A world that `first` renames or adds keeps its label from there.
  add(&Alterations::labels);
  first.chart.stack(second.chart);
  return first;
}

}  // namespace starlane::scenario
