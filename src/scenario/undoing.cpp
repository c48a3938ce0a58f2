#include "scenario/undoing.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>

#include "galaxy/allegiances.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/stack.hpp"
#include "text/numbers.hpp"

namespace starlane::scenario {
namespace {

using Embargo = std::pair<std::string, std::string>;

bool covers(SectorPart wide, SectorPart narrow) {
  return wide == narrow || (!wide.subsector && wide.sector == narrow.sector);
}

bool covers(const Embargo& wide, const Embargo& narrow, const PolityLore& lore) {
  const auto has = [&](const std::string& one, const std::string& other) {
    return is_of_side(one, wide.first, lore) && is_of_side(other, wide.second, lore);
  };
  return has(narrow.first, narrow.second) || has(narrow.second, narrow.first);
}

void except_area(Alterations& sum, SectorPart area) {
  if (!area.subsector || sum.close_areas.erase({area.sector}) == 0) return;
  for (int subsector = 0; subsector <= 'P' - 'A'; ++subsector) {
    if (subsector != area.subsector) sum.close_areas.insert({area.sector, subsector});
  }
}

void except_allegiance(Alterations& sum, const std::string& code, const Galaxy& galaxy,
                       const PolityLore& lore) {
  for (const auto& [family, members] : lore.families) {
    if (family == code || !is_of_side(code, family, lore)) continue;
    if (sum.close_allegiances.erase(family) == 0) continue;
    // No entry stands for just the worlds that have the family's name for their code.
    std::set<std::string> rest;
    std::vector<Hex> without_a_code;
    for (const World& world : galaxy.worlds()) {
      if (world.allegiance == code || !is_of_side(world.allegiance, family, lore)) continue;
      if (world.allegiance != family) {
        rest.insert(world.allegiance);
      } else if (!sum.reopen.contains(world.hex)) {
        without_a_code.push_back(world.hex);
      }
    }
    sum.close_allegiances.merge(rest);
    keep_closed(sum, without_a_code, galaxy, lore);
  }
}

}  // namespace

void undo(Alterations& sum, const Step& step, const Galaxy& galaxy, const PolityLore& lore) {
  const Undoing& undoing = step.undoing;
  for (const Hex hex : step.alterations.reopen) {
    sum.close.erase(hex);
    sum.reopen.insert(hex);
  }
  for (const SectorPart area : undoing.reopen_areas)
    std::erase_if(sum.close_areas, [&](SectorPart closed) { return covers(area, closed); });
  for (const std::string& side : undoing.reopen_allegiances) {
    std::erase_if(sum.close_allegiances,
                  [&](const std::string& closed) { return is_of_side(closed, side, lore); });
  }
  for (const auto& link : undoing.mend) sum.cut.erase(link);
  for (const Embargo& lifted : undoing.lift)
    std::erase_if(sum.embargo, [&](const Embargo& laid) { return covers(lifted, laid, lore); });
  make_exceptions(sum, undoing, galaxy, lore);
}

void make_exceptions(Alterations& sum, const Undoing& undoing, const Galaxy& galaxy,
                     const PolityLore& lore) {
  for (const SectorPart area : undoing.reopen_areas) except_area(sum, area);
  for (const SectorPart area : undoing.reopen_areas) sum.close_areas.erase(area);
  for (const std::string& code : undoing.reopen_allegiances)
    except_allegiance(sum, code, galaxy, lore);
  for (const std::string& code : undoing.reopen_allegiances) sum.close_allegiances.erase(code);
}

void drop_needless_reopenings(Alterations& sum, const Galaxy& galaxy, const PolityLore& lore) {
  if (sum.reopen.empty()) return;
  std::set<Hex> reopened = std::exchange(sum.reopen, {});
  const std::vector<Hex> closed = closed_hexes(galaxy, sum, lore);
  std::erase_if(reopened, [&](Hex hex) { return !std::ranges::binary_search(closed, hex); });
  sum.reopen = std::move(reopened);
}

std::vector<std::string> idle_undoings(const Alterations& sum, const Step& step,
                                       const Galaxy& galaxy, const PolityLore& lore) {
  const Alterations& own = step.alterations;
  if (own.reopen.empty() && step.undoing == Undoing{}) return {};
  Alterations closing = stacked(sum, own);
  closing.reopen = sum.reopen;
  const std::vector<Hex> closed = closed_hexes(galaxy, closing, lore);

  Step idle = {{.reopen = own.reopen, .labels = own.labels}, step.undoing};
  std::erase_if(idle.alterations.reopen,
                [&](Hex hex) { return std::ranges::binary_search(closed, hex); });
  std::erase_if(idle.undoing.reopen_areas, [&](SectorPart area) {
    return std::ranges::any_of(closing.close_areas, [&](SectorPart other) {
      return covers(area, other) || covers(other, area);
    });
  });
  std::erase_if(idle.undoing.reopen_allegiances, [&](const std::string& side) {
    return std::ranges::any_of(closing.close_allegiances, [&](const std::string& other) {
      return is_of_side(side, other, lore) || is_of_side(other, side, lore);
    });
  });
  std::erase_if(idle.undoing.mend, [&](const auto& link) { return sum.cut.contains(link); });
  std::erase_if(idle.undoing.lift, [&](const Embargo& lifted) {
    return std::ranges::any_of(sum.embargo,
                               [&](const Embargo& laid) { return covers(lifted, laid, lore); });
  });
  std::vector<std::string> notes;
  for (const Entry& entry : entries_of(idle, galaxy.sectors()))
    notes.push_back(entry.phrase + ": that undoes no earlier change.");
  return notes;
}

std::optional<std::string> note_on_worlds_left_closed(const Alterations& sum, const Step& step,
                                                      const Galaxy& galaxy,
                                                      const PolityLore& lore) {
  constexpr std::size_t most_names = 5;
  const Alterations reopened{.close_areas = step.undoing.reopen_areas,
                             .close_allegiances = step.undoing.reopen_allegiances};
  const std::vector<Hex> meant = closed_hexes(galaxy, reopened, lore);
  if (meant.empty()) return std::nullopt;
  const std::vector<Hex> closed_now = closed_hexes(galaxy, step.alterations, lore);
  std::vector<std::string> names;
  for (const Hex hex : closed_hexes(galaxy, sum, lore)) {
    if (std::ranges::binary_search(meant, hex) && !std::ranges::binary_search(closed_now, hex))
      names.push_back(place_label(galaxy, hex));
  }
  if (names.empty()) return std::nullopt;
  return "Still closed by another entry, until reopened by name: " +
         text::short_list(names, most_names) + '.';
}

}  // namespace starlane::scenario
