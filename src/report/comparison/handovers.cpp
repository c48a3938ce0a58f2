#include "report/comparison/handovers.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

std::string polity_in_words(const std::string& polity) {
  return polity.empty() ? "no polity" : polity;
}

}  // namespace

Columns handover_columns() {
  return WorldLabels::columns("", "World") + Columns{{"from", "From", holds::text.or_null()},
                                                     {"to", "To", holds::text.or_null()},
                                                     {"before", "Code before", holds::text},
                                                     {"after", "Code after", holds::text}};
}

std::size_t write_handovers(const Output& output, const campaign::Changes& changes, int limit,
                            int offset) {
  const auto polity = [](const std::string& name) { return name.empty() ? Cell() : Cell(name); };
  WorldLabels places(changes.comparison.gazetteer);
  Table table(output, handover_columns());
  for (const campaign::Handover& handover :
       changes.handovers | std::views::drop(offset) | std::views::take(limit)) {
    Row row;
    places.add_cells(row, handover.world);
    extend(row, {polity(handover.polity.before), polity(handover.polity.after),
                 handover.allegiance.before, handover.allegiance.after});
    table.row(row);
  }
  table.finish();
  return changes.handovers.size();
}

void write_handover_summary(Page& page, const campaign::Changes& changes, std::size_t most_named) {
  if (changes.handovers.empty()) return;
  page.heading(text::counted(std::ssize(changes.handovers), "world") + " changed hands");
  WorldLabels places(changes.comparison.gazetteer);
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> worlds;
  for (const auto& [world, allegiance, polity] : changes.handovers)
    worlds[{polity.before, polity.after}].push_back(places[world].label);
  std::vector<Page::Fact> facts;
  facts.reserve(worlds.size());
  for (const auto& [sides, names] : worlds) {
    facts.push_back({polity_in_words(sides.first) + " to " + polity_in_words(sides.second),
                     text::short_list(names, std::max<std::size_t>(most_named, 1))});
  }
  page.facts(facts);
}

}  // namespace starlane::report
