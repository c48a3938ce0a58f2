#include "report/traffic/encounter.hpp"

#include <fmt/core.h>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/traffic/arrivals.hpp"

namespace starlane::report {
namespace {

using campaign::Encounter;
using traffic::Encountered;

Columns encounter_columns() {
  return WorldLabels::columns("", "") +
         Columns{{"date", holds::text},
                 {"leaving", holds::flag},
                 {"number"},
                 {"danger"},
                 {"pirate_percent"},
                 {"patrol_percent"},
                 {"ship_percent"},
                 {"nothing_percent"},
                 {"roll"},
                 {"given", holds::flag},
                 {"result", holds::one_of("pirate|patrol|ship|nothing")},
                 {"ship_name", holds::text.or_null()},
                 {"text", holds::text},
                 {"odds_in_words", holds::text}};
}

constexpr std::array<std::string_view, 4> encounter_results{"pirate", "patrol", "ship", "nothing"};

std::string encounter_in_words(WorldLabels& places, WorldId port, const Encounter& met) {
  if (met.ship) return "A ship: " + arriving_ship_in_words(places, port, *met.ship);
  if (!met.warship) return "Nothing comes near.";
  const std::string base = !met.base.valid()  ? ""
                           : met.base == port ? ", from the base here"
                                              : ", from the base at " + places[met.base].label;
  if (met.result == Encountered::pirate)
    return fmt::format("A pirate: the {}{}.", met.warship->name, base);
  return fmt::format("A patrol: the {}{}. Flag: {}.", met.warship->name, base,
                     flag_in_words(*met.warship));
}

/// "The roll is 37, on the table: pirate 1 to 2, ship 3 to 22, nothing 23 to 100."
std::string encounter_odds_in_words(const Encounter& met) {
  const std::array chances{met.odds.pirate, met.odds.patrol, met.odds.ship, met.odds.nothing()};
  std::string words = fmt::format("{} roll is {}, on the table",
                                  met.occasion.given_roll ? "Your" : "The", met.roll);
  int taken = 0;
  for (std::size_t result = 0; result < chances.size(); ++result) {
    const int chance = chances.at(result);
    if (chance == 0) continue;
    words +=
        fmt::format("{} {} {}", taken == 0 ? ':' : ',', encounter_results.at(result), taken + 1);
    taken += chance;
    if (chance > 1) words += fmt::format(" to {}", taken);
  }
  return words + '.';
}

}  // namespace

void write_encounter(const Output& output, const campaign::Run& run, WorldId port,
                     calendar::Date date, const Encounter& encounter) {
  WorldLabels places(run.gazetteer());
  const std::string day = to_string(date);
  const std::string words = encounter_in_words(places, port, encounter);
  const std::string table = encounter_odds_in_words(encounter);
  const auto& [is_leaving, number, given_roll] = encounter.occasion;
  if (is_for_people(output.format)) {
    Page page(output);
    page.heading(fmt::format("{} {} on {}", is_leaving ? "Leaving" : "Arriving at",
                             world_label(run.galaxy(), port), day));
    page.paragraph(words);
    return page.paragraph(table);
  }
  const traffic::EncounterOdds& odds = encounter.odds;
  const Cell name = encounter.ship      ? Cell(encounter.ship->name)
                    : encounter.warship ? Cell(encounter.warship->name)
                                        : Cell();
  Row row;
  places.add_cells(row, port);
  extend(row,
         {day, is_leaving, number, encounter.danger.level, odds.pirate, odds.patrol, odds.ship,
          odds.nothing(), encounter.roll, given_roll.has_value(),
          encounter_results.at(static_cast<std::size_t>(encounter.result)), name, words, table});
  if (output.format == Format::csv) {
    Table one_row(output, encounter_columns());
    one_row.row(row);
    return one_row.finish();
  }
  JsonObject object;
  object.add(encounter_columns(), row);
  write_json(output, encounter.ship
                         ? object.add("ship", arriving_ship_json(places, port, *encounter.ship))
                         : object.add("ship", Cell()));
}

Schema encounter_schema() {
  return (row_of(encounter_columns()) +
          object_of({{"ship", any_of({arriving_ship_schema()}).or_null(),
                      "If it is one of the week's arrivals."}}))
      .named("Encounter");
}

}  // namespace starlane::report
