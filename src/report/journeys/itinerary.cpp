#include "report/journeys/itinerary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "galaxy/world_names.hpp"
#include "journey/rules/services.hpp"
#include "report/document/page.hpp"
#include "report/figures.hpp"
#include "settings/journey.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Answer;
using journey::FuelSource;
using journey::Journey;
using journey::Status;
using journey::Stop;

std::string_view status_word(Status status) {
  constexpr std::array words{"found", "partial", "no route"};
  return words.at(static_cast<std::size_t>(status));
}

bool is_shipped_in(const Stop& stop) {
  return stop.fuel == FuelSource::none && stop.refuel > Parsecs{0};
}

std::string_view fuel_word(const Stop& stop) {
  constexpr std::array words{"none", "refined", "unrefined", "gas giant", "water"};
  return is_shipped_in(stop) ? "shipped in" : words.at(static_cast<std::size_t>(stop.fuel));
}

Parsecs longest_jump_of(const Journey& journey) {
  return journey.stops.empty() ? Parsecs{0}
                               : std::ranges::max(journey.stops, {}, &Stop::parsecs).parsecs;
}

Decimal weeks_of(const Journey& journey) {
  return {journey.days / 7.0, journey.days % 7 == 0 ? 0 : 1};
}

/// A total, which a journey that does not exist lacks.
Cell total_of(const Journey& journey, const Cell& total) {
  return journey.status == Status::no_route ? Cell() : total;
}

std::vector<Column> stop_columns(const journey::Ship& ship) {
  return {{"jump", "Jump"},
          {"name", "World"},
          {"sector", "Sector"},
          {"hex", "Hex"},
          {"uwp", "UWP"},
          {"zone", "Zone"},
          {"allegiance", "Allegiance"},
          {"parsecs", "Parsecs"},
          {"fuel", "Fuel"},
          {"refuel_parsecs", ""},
          {"refuel_tons", "Refuel, t"},
          {"fuel_aboard_parsecs", journey::has_tank(ship) ? "Range" : ""},
          {"credits", "Credits"},
          {"total_parsecs", ""},
          {"total_weeks", ""},
          {"total_credits", ""}};
}

void write_stops(Table table, const Galaxy& galaxy, const journey::Ship& ship,
                 const Journey& journey) {
  Journey so_far;
  for (const Stop& stop : journey.stops) {
    so_far.parsecs += stop.parsecs;
    so_far.credits += stop.credits;
    so_far.days = journey::days_for(ship, so_far.jumps);
    const World* world = stop.world.valid() ? &galaxy.worlds()[stop.world] : nullptr;
    const bool empty = world == nullptr;
    table.row({so_far.jumps, empty ? Cell("(deep space)") : world->name,
               galaxy.sector_of(stop.hex).name, to_string(local_hex(stop.hex)),
               empty ? Cell() : world->uwp, empty ? Cell() : std::string_view(&world->zone, 1),
               empty ? Cell() : world->allegiance, stop.parsecs, fuel_word(stop), stop.refuel,
               stop.refuel.value * ship.tons_per_parsec, stop.fuel_aboard, stop.credits,
               so_far.parsecs, weeks_of(so_far), so_far.credits});
    ++so_far.jumps;
  }
  table.finish();
}

std::vector<Column> summary_columns() {
  return {{"from", "From"},   {"to", "To"},           {"status", "Status"}, {"optimal", ""},
          {"jumps", "Jumps"}, {"parsecs", "Parsecs"}, {"weeks", "Weeks"},   {"credits", "Credits"},
          {"cost", ""},       {"settled", ""}};
}

}  // namespace

std::string ItineraryWriter::title(const Answer& answer) const {
  return fmt::format("{} to {}", world_label(galaxy, answer.waypoints.front()),
                     world_label(galaxy, answer.waypoints.back()));
}

std::string ItineraryWriter::totals(const Journey& journey) {
  const Decimal weeks = weeks_of(journey);
  return fmt::format("{}, {}, {:.{}f} {}, Cr {}", text::counted(journey.jumps, "jump"),
                     text::counted(journey.parsecs.value, "parsec"), weeks.value, weeks.places,
                     journey.days == 7 ? "week" : "weeks", text::grouped(journey.credits));
}

std::vector<std::string> ItineraryWriter::caveats(const Journey& journey) const {
  std::vector<std::string> lines;
  if (journey.status == Status::partial) {
    lines.push_back(fmt::format("This journey is partial: the search stopped at its budget of {}.",
                                text::counted(options.budget, "world")));
  } else if (journey.status == Status::found && !journey.optimal) {
    lines.push_back(
        fmt::format("This journey may not be optimal: it costs at most {} times the least.",
                    options.weights.weight));
  }
  const Parsecs longest = longest_jump_of(journey);
  if (longest > options.ship.jump) {
    lines.push_back(fmt::format("These lanes need jump-{}, and the ship has jump-{}.",
                                longest.value, options.ship.jump.value));
  }
  if (journey::has_tank(options.ship) && options.ship.tank < options.ship.jump) {
    lines.push_back(fmt::format("The tank holds {}, too little for a full jump-{}.",
                                text::counted(options.ship.tank.value, "parsec"),
                                options.ship.jump.value));
  }
  if (!journey::has_tank(options.ship) && std::ranges::any_of(journey.stops, is_shipped_in)) {
    lines.emplace_back("Some stops have no fuel of their own.");
    if (!is_markup(output.format))
      lines.back() += fmt::format(" {} N plans around those.", output.control("ship.tank"));
  }
  if (options.prepare != journey::Preparation::none && !journey.search.fallback.empty()) {
    lines.push_back(fmt::format("The search was plain A*, because {}.", journey.search.fallback));
  }
  return lines;
}

void ItineraryWriter::write(const Answer& answer, const std::vector<std::string>& advice) const {
  if (output.format == Format::json) return write_json(output, to_json(answer, advice));
  const Journey& journey = answer.journey;
  if (journey.status == Status::no_route) return;
  if (output.format == Format::csv) {
    return write_stops(Table(output, stop_columns(options.ship)), galaxy, options.ship, journey);
  }
  Page page(output);
  page.heading(title(answer));
  write_stops(page.table(stop_columns(options.ship)), galaxy, options.ship, journey);
  page.paragraph(totals(journey));
  for (const std::string& caveat : caveats(journey)) page.paragraph(caveat);
}

JsonObject ItineraryWriter::to_json(const Answer& answer,
                                    const std::vector<std::string>& advice) const {
  const Journey& journey = answer.journey;
  JsonObject object;
  object.add("from", world_label(galaxy, answer.waypoints.front()))
      .add("to", world_label(galaxy, answer.waypoints.back()))
      .add("status", status_word(journey.status))
      .add("optimal", journey.optimal)
      .add("jumps", total_of(journey, journey.jumps))
      .add("parsecs", total_of(journey, journey.parsecs))
      .add("weeks", total_of(journey, weeks_of(journey)))
      .add("credits", total_of(journey, journey.credits))
      .add("cost", total_of(journey, answer.cost));
  write_stops(object.table("stops", stop_columns(options.ship)), galaxy, options.ship, journey);
  const journey::Statistics& search = journey.search;
  return object.add("advice", advice)
      .add("search", report::to_json(search.counters)
                         .add("prepare", settings::name_of(search.prepared))
                         .add("dead_ends", search.dead_ends)
                         .add("fallback", search.fallback.empty() ? Cell() : search.fallback));
}

JourneyList::JourneyList(const ItineraryWriter& writer)
    : writer_(writer), objects_(writer.output.write), table_(writer.output, summary_columns()) {}

void JourneyList::add(const Answer& answer, const std::vector<std::string>& advice) {
  if (writer_.output.format == Format::json) return objects_.add(writer_.to_json(answer, advice));
  const auto& [waypoints, journey, cost] = answer;
  table_.row({world_label(writer_.galaxy, waypoints.front()),
              world_label(writer_.galaxy, waypoints.back()), status_word(journey.status),
              journey.optimal, total_of(journey, journey.jumps), total_of(journey, journey.parsecs),
              total_of(journey, weeks_of(journey)), total_of(journey, journey.credits),
              total_of(journey, cost), journey.search.counters.settled});
}

void JourneyList::finish() {
  writer_.output.format == Format::json ? objects_.finish() : table_.finish();
}

}  // namespace starlane::report
