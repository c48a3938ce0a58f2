#include "report/journeys/reach.hpp"

#include <fmt/core.h>

#include <string_view>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/journeys/words.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns reach_columns(const campaign::Reach& reach) {
  // With one jump, these would say the same in every row.
  const auto if_several = [&](const char* heading) { return reach.jumps > 1 ? heading : ""; };
  return WorldLabels::columns("", "World") + Columns{{"jumps", if_several("Jumps")},
                                                     {"parsecs", "Parsecs"},
                                                     {"distance", if_several("Straight")},
                                                     {"weeks", if_several("Weeks"), holds::number},
                                                     {"uwp", "UWP", holds::text},
                                                     {"bases", "Bases", holds::text},
                                                     {"zone", holds::text},
                                                     {"", "Zone"},
                                                     {"allegiance", "Allegiance", holds::text},
                                                     {"fuel", "Fuel", holds::text},
                                                     {"closed", holds::flag},
                                                     {"", "Trade"},
                                                     {"remarks", "Remarks", holds::text}};
}

void write_destinations(Table table, const Galaxy& galaxy, const campaign::Reach& reach) {
  const campaign::Gazetteer gazetteer(galaxy);
  WorldLabels places(gazetteer);
  Row row;
  for (const campaign::Destination& each : reach.destinations) {
    const World& world = galaxy.worlds()[each.world];
    row.clear();
    places.add_cells(row, each.world);
    extend(row, {each.jumps, each.parsecs, each.distance, weeks_in(each.days), world.uwp,
                 world.bases, std::string_view(&world.zone, 1), zone_word(world), world.allegiance,
                 fuel_word(each.fuel), each.closed, each.closed ? "closed" : "", world.remarks});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_reach(const Output& output, const Galaxy& galaxy, const campaign::Reach& reach) {
  if (!is_for_people(output.format))
    return write_destinations({output, reach_columns(reach)}, galaxy, reach);
  Page page(output);
  page.heading(fmt::format(
      "{} within {} of {}, at jump-{}", text::counted(std::ssize(reach.destinations), "world"),
      text::counted(reach.jumps, "jump"), place_label(galaxy, reach.origin), reach.rating.value));
  if (!reach.destinations.empty())
    write_destinations(page.table(reach_columns(reach)), galaxy, reach);
}

Schema reach_schema() { return array_of(row_of(reach_columns({})).named("ReachedWorld")); }

}  // namespace starlane::report
