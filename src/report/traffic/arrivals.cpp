#include "report/traffic/arrivals.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "galaxy/polity_names.hpp"
#include "report/traffic/words.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::ArrivingShip;
using traffic::ShipClass;

Columns arriving_ship_columns() {
  const auto world = [](const char* key, const char* heading) {
    return WorldLabels::columns(key, "", holds::text.or_null()) + Columns{{"", heading}};
  };
  return Columns{{"number"},
                 {"name", "Ship", holds::text},
                 {"class", holds::one_of("tramps|freighters|bulk_carriers|superfreighters|liners|"
                                         "great_liners|couriers")},
                 {"kind", "Class", holds::text},
                 {"flag", "Flag", holds::text},
                 {"polity", holds::text.or_null()},
                 {"day", "Day", holds::text}} +
         world("from", "From") + world("last_stop", "") + world("next_stop", "Next stop") +
         world("bound", "Bound for") +
         Columns{{"ends_here", holds::flag},
                 {"stray", holds::flag},
                 {"works_a_route", holds::flag},
                 {"good", holds::text.or_null()},
                 {"tons"},
                 {"passengers"},
                 {"cargo", "Cargo", holds::text}};
}

std::string ship_cargo_in_words(const ArrivingShip& ship) {
  if (ship.arrival.ships == ShipClass::couriers) return "mail";
  if (is_liner(ship.arrival.ships)) return text::counted(ship.load, "passenger");
  if (ship.good.empty()) return "an empty hold";
  return fmt::format("{} t of {}", text::grouped(ship.load), ship.good);
}

/// The row views texts that last only for the call of `take`.
void take_ship_row(WorldLabels& places, WorldId port, const ArrivingShip& ship,
                   const Section::RowTaker& take) {
  const traffic::Course& course = ship.arrival.course;
  const ShipClass ships = ship.arrival.ships;
  const std::string day = to_string(ship.arrival.day);
  const std::string cargo = ship_cargo_in_words(ship);
  const auto text_or_null = [](const std::string& text) { return text.empty() ? Cell() : text; };
  Row row{ship.number,
          ship.name,
          key_of(ships),
          ship.arrival.is_stray ? std::string_view("stray tramp") : noun_of(ships),
          ship.allegiance,
          text_or_null(ship.polity),
          day};
  for (const WorldId world : {course.from, course.last_stop, course.next_stop, course.bound}) {
    if (!world.valid()) {
      extend(row, {Cell(), Cell(), Cell(), Cell(), Cell()});
      continue;
    }
    places.add_cells(row, world);
    // A name alone keeps the table narrow enough for a terminal and a printed page.
    const WorldName& place = places[world];
    row.push_back(place.name.empty() ? Cell(place.label) : Cell(place.name));
  }
  extend(row, {course.bound == port, ship.arrival.is_stray, ship.works_a_route(),
               text_or_null(ship.good), is_liner(ships) ? 0 : ship.load,
               is_liner(ships) ? ship.load : 0, cargo});
  take(row);
}

/// "freighters and liners that go on to Mora (Spin 3124)"
std::string selection_in_words(const ArrivalsWriter& writer) {
  std::vector<std::string> classes;
  for (const ShipClass ships : traffic::classes_by_size) {
    if (std::ranges::count(writer.selection.classes, ships) > 0)
      classes.push_back(fmt::format("{}s", noun_of(ships)));
  }
  std::string words = classes.empty() ? "ships" : listed_with_and(classes);
  const std::optional<WorldId> bound_for = writer.selection.course.bound_for;
  if (!bound_for) return words;
  if (*bound_for == writer.port) return words + " whose routes end here";
  return words + " that go on to " + WorldLabels(writer.run.gazetteer())[*bound_for].label;
}

std::string counts_in_words(const traffic::ShipCounts& counts) {
  if (counts.all() == 0) return "No ship arrives this week.";
  return fmt::format("{} {} this week.", ships_in_words(counts),
                     counts.all() == 1 ? "arrives" : "arrive");
}

}  // namespace

std::vector<std::string> ArrivalsWriter::sentences() const {
  std::vector<std::string> lines{counts_in_words(week.counts)};
  if (week.counts.all() == 0) return lines;
  if (!selection.classes.empty() || selection.course.bound_for) {
    lines.push_back(week.selected == 0 ? fmt::format("There are no {}.", selection_in_words(*this))
                                       : fmt::format("The {} number {}.", selection_in_words(*this),
                                                     text::grouped(week.selected)));
  }
  if (week.selected > 0 && selection.offset >= week.selected) {
    lines.push_back(
        fmt::format("None is left after the first {}.", text::grouped(selection.offset)));
  } else if (!week.page.empty() && std::ssize(week.page) < week.selected) {
    lines.push_back(fmt::format(
        "Listed: {} to {} of {}, the small ships first.", text::grouped(selection.offset + 1),
        text::grouped(selection.offset + std::ssize(week.page)), text::grouped(week.selected)));
  }
  return lines;
}

Section ArrivalsWriter::section() const {
  const auto rows = [this](const Section::RowTaker& take) {
    WorldLabels places(run.gazetteer());
    for (const ArrivingShip& ship : week.page) take_ship_row(places, port, ship, take);
  };
  return {.key = "ships",
          .heading = "Arrivals",
          .columns = arriving_ship_columns(),
          .rows = rows,
          .is_wide = true};
}

void add_arrivals(JsonObject& object, const std::optional<ArrivalsWriter>& writer) {
  if (!writer) {
    object.add("arrivals", Cell()).add("arrivals_in_words", Cell()).add("ships_selected", 0);
    object.add_json("ships", "[]");
    return;
  }
  const campaign::WeekOfShips& week = writer->week;
  JsonObject counts;
  for (const ShipClass ships : traffic::merchant_classes)
    counts.add(key_of(ships), week.counts[ships]);
  if (week.has_couriers) counts.add("couriers", week.counts[ShipClass::couriers]);
  object.add("arrivals", counts)
      .add("arrivals_in_words", counts_in_words(week.counts))
      .add("ships_selected", week.selected);
}

Schema arrivals_members() {
  std::vector<Schema::Member> counts;
  counts.reserve(traffic::classes_by_size.size());
  for (const ShipClass ships : traffic::merchant_classes)
    counts.push_back({std::string(key_of(ships)), holds::integer});
  counts.push_back({"couriers", holds::integer, "Only if the run has networks.", true});
  return object_of(
      {{"arrivals", object_of(std::move(counts)).or_null(),
        "The week's ships of each class. Null for a galaxy from files."},
       {"arrivals_in_words", holds::text.or_null()},
       {"ships_selected", holds::integer, "Those that pass `class` and `bound_for`."},
       {"ships", array_of(arriving_ship_schema()), "One page of those, the small ships first."}});
}

JsonObject arriving_ship_json(WorldLabels& places, WorldId port, const ArrivingShip& ship) {
  JsonObject object;
  take_ship_row(places, port, ship,
                [&](const Row& row) { object.add(arriving_ship_columns(), row); });
  return object;
}

Schema arriving_ship_schema() { return row_of(arriving_ship_columns()).named("ArrivingShip"); }

std::string arriving_ship_in_words(WorldLabels& places, WorldId port, const ArrivingShip& ship) {
  const traffic::Course& course = ship.arrival.course;
  std::string words = fmt::format(
      "the {} {}. Flag: {}. It comes {}with {}", noun_of(ship.arrival.ships), ship.name,
      flag_in_words(ship), course.from.valid() ? "from " + places[course.from].label + ' ' : "",
      ship_cargo_in_words(ship));
  if (course.bound == port) return words + ", and its route ends here.";
  if (!course.bound.valid()) return words + '.';
  words += ", and is bound for " + places[course.bound].label;
  if (course.next_stop != course.bound) words += " by way of " + places[course.next_stop].label;
  return words + '.';
}

std::string flag_in_words(const campaign::ShipIdentity& ship) {
  return ship.polity.empty() ? ship.allegiance : without_province(ship.polity);
}

}  // namespace starlane::report
