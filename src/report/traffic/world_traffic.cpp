#include "report/traffic/world_traffic.hpp"

#include <fmt/format.h>

#include "galaxy/glossary.hpp"
#include "galaxy/world_names.hpp"
#include "report/traffic/tables.hpp"
#include "report/traffic/words.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::WorldTraffic;
using traffic::GuardFactor;

std::string factor_in_words(const World& world, WorldLabels& places, WorldId id,
                            const GuardFactor& factor) {
  switch (factor.kind) {
    case GuardFactor::Kind::naval_base:
      return "naval base";
    case GuardFactor::Kind::allied_base:
      return "allied naval base at " + places[factor.base].label;
    case GuardFactor::Kind::naval_budget:
      return fmt::format("naval budget of Cr {} or more",
                         text::rounded(static_cast<double>(factor.budget)));
    case GuardFactor::Kind::good_starport:
      return fmt::format("starport {}", profile_of(world).starport);
    case GuardFactor::Kind::unaligned:
      return "unaligned";
    case GuardFactor::Kind::troubled_zone:
      return spell_zone(world.zone).empty() ? fmt::format("zone {}", world.zone)
                                            : std::string(spell_zone(world.zone));
    case GuardFactor::Kind::pirate_base:
      break;
  }
  return factor.base == id ? "pirate base" : "pirate base at " + places[factor.base].label;
}

std::string danger_in_words(const traffic::Danger& danger) {
  return fmt::format("{} of {}: {}", danger.level, traffic::greatest_danger,
                     danger.pirate_percent == 0
                         ? "no pirates"
                         : fmt::format("pirates at {} % of calls", danger.pirate_percent));
}

std::string lure_in_words(const traffic::Danger& danger) {
  if (danger.prey == 0) return "0, as no prey calls here";
  return fmt::format("{}, for prey of {} a year", danger.lure, text::counted(danger.prey, "ship"));
}

/// Only the classes that call.
std::vector<Page::Fact> frequency_facts(const traffic::ShipCounts& a_year) {
  std::vector<Page::Fact> facts;
  for (const traffic::ShipClass ships : traffic::classes_by_size) {
    if (a_year[ships] == 0) continue;
    facts.push_back(
        {std::string(title_of(ships)), frequency_in_words(a_year[ships], noun_of(ships))});
  }
  return facts;
}

std::vector<std::string> frequencies_in_words(const traffic::ShipCounts& a_year) {
  std::vector<std::string> lines;
  for (const Page::Fact& fact : frequency_facts(a_year)) lines.push_back(fact.text);
  return lines;
}

Columns guard_factor_columns() { return {{"text", holds::text}, {"points"}}; }

Columns service_columns(bool with_couriers) {
  return WorldLabels::columns("", "Sailings a year to") + sailings_columns(with_couriers) +
         Columns{{"in_words", holds::texts}};
}

void write_services(Table table, WorldLabels& places, const WorldTraffic& world) {
  for (const auto& [neighbour, sailings] : world.services) {
    const std::vector<std::string> words = frequencies_in_words(sailings.a_year());
    Row row;
    places.add_cells(row, neighbour);
    add_sailings(row, sailings);
    row.emplace_back(words);
    table.row(row);
  }
  table.finish();
}

Columns traffic_summary_columns() {
  return WorldLabels::columns("", "World") + ship_count_columns(true) +
         Columns{{"strays"}, {"in_words", holds::texts}, {"prey"}, {"lure"}, {"guard"},
                 {"danger"}, {"pirate_percent"}};
}

}  // namespace

std::string guard_in_words(const Galaxy& galaxy, WorldLabels& places, WorldId world,
                           const traffic::Danger& danger) {
  std::vector<std::string> factors;
  factors.reserve(danger.factors.size());
  for (const GuardFactor& factor : danger.factors) {
    factors.push_back(fmt::format(
        "{} {:+}", factor_in_words(galaxy.worlds()[world], places, world, factor), factor.points));
  }
  return factors.empty() ? "nothing" : fmt::to_string(fmt::join(factors, ", "));
}

std::vector<Page::Fact> traffic_facts(const Galaxy& galaxy, WorldLabels& places,
                                      const WorldTraffic& world) {
  std::vector<Page::Fact> facts = frequency_facts(world.calls);
  if (facts.empty()) facts.push_back({"Ships", "none call here"});
  if (world.strays > 0) {
    facts.front().text += world.strays == world.calls[traffic::ShipClass::tramps]
                              ? ", all of them strays"
                              : fmt::format("; the strays are {} a year", world.strays);
  }
  const traffic::Danger& danger = world.danger;
  facts.push_back({"Danger", danger_in_words(danger)});
  facts.push_back({"Lure", lure_in_words(danger)});
  facts.push_back({"Guard", fmt::format("{}, from {}", danger.guard,
                                        guard_in_words(galaxy, places, world.id, danger))});
  return facts;
}

JsonObject traffic_json(const Galaxy& galaxy, WorldLabels& places, const WorldTraffic& world) {
  const traffic::Danger& danger = world.danger;
  const std::vector<std::string> words = frequencies_in_words(world.calls);
  Row row;
  places.add_cells(row, world.id);
  add_ship_counts(row, world.calls);
  extend(row, {world.strays, words, danger.prey, danger.lure, danger.guard, danger.level,
               danger.pirate_percent});
  JsonObject object;
  object.add(traffic_summary_columns(), row);
  Table factors = object.table("guard_factors", guard_factor_columns());
  for (const GuardFactor& factor : danger.factors)
    factors.row(
        {factor_in_words(galaxy.worlds()[world.id], places, world.id, factor), factor.points});
  factors.finish();
  write_services(object.table("sailings", service_columns(true)), places, world);
  return object;
}

void write_world_traffic(const Output& output, const campaign::Run& run,
                         const WorldTraffic& world) {
  WorldLabels places(run.gazetteer());
  if (output.format == Format::json)
    return write_json(output, traffic_json(run.galaxy(), places, world));
  const Columns columns = service_columns(world.calls[traffic::ShipClass::couriers] > 0);
  if (output.format == Format::csv) return write_services({output, columns}, places, world);
  Page page(output);
  page.heading("Ships and pirates at " + world_label(run.galaxy(), world.id));
  page.facts(traffic_facts(run.galaxy(), places, world));
  if (!world.services.empty()) write_services(page.table(columns), places, world);
}

Schema world_traffic_schema() {
  return (row_of(traffic_summary_columns()) +
          object_of({{"guard_factors", array_of(row_of(guard_factor_columns()))},
                     {"sailings", array_of(row_of(service_columns(true))),
                      "A year, each way, on each of its links."}}))
      .named("WorldTraffic");
}

}  // namespace starlane::report
