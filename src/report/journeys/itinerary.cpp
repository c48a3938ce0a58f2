#include "report/journeys/itinerary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>

#include "campaign/journeys/hazards.hpp"
#include "campaign/traffic/journey_danger.hpp"
#include "galaxy/world_names.hpp"
#include "journey/rules/services.hpp"
#include "journey/settings.hpp"
#include "report/document/page.hpp"
#include "report/figures.hpp"
#include "report/journeys/setbacks.hpp"
#include "report/journeys/words.hpp"
#include "report/traffic/risk.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Answer;
using journey::Journey;
using journey::Status;
using journey::Stop;

std::string_view status_word(Status status) {
  constexpr std::array words{"found", "partial", "no route"};
  return words.at(static_cast<std::size_t>(status));
}

Parsecs longest_jump_of(const Journey& journey) {
  return journey.stops.empty() ? Parsecs{0}
                               : std::ranges::max(journey.stops, {}, &Stop::parsecs).parsecs;
}

/// A total, which a journey that does not exist lacks.
Cell total_of(const Journey& journey, const Cell& total) {
  return journey.status == Status::no_route ? Cell() : total;
}

std::vector<Column> stop_columns(const journey::Ship& ship, bool with_danger = false) {
  return {{"jump", "Jump"},
          {"name", "World", holds::text},
          {"sector", "Sector", holds::text},
          {"hex", "Hex", holds::text},
          {"uwp", "UWP", holds::text.or_null()},
          {"zone", "Zone", holds::text.or_null()},
          {"allegiance", "Allegiance", holds::text.or_null()},
          {"parsecs", "Parsecs"},
          {"fuel", "Fuel", holds::text},
          {"refuel_parsecs", ""},
          {"refuel_tons", "Refuel, t"},
          {"fuel_aboard_parsecs", journey::has_tank(ship) ? "Range" : ""},
          {"credits", "Credits"},
          {"total_parsecs", ""},
          {"total_weeks", "", holds::number},
          {"total_credits", ""},
          {"date", "Date", holds::text.or_null()},
          {"danger", with_danger ? "Danger" : "", holds::integer.or_null()}};
}

/// When the ship is at each stop, and what awaits it. Both are empty without a schedule.
struct Timetable {
  Timetable(const ItineraryWriter& writer, const Journey& journey) {
    if (writer.schedule == nullptr) return;
    stays = campaign::stays_of(journey, writer.options.ship, writer.schedule->start);
    setbacks = setbacks_on(journey, stays, writer.schedule->prospect);
  }

  std::vector<std::string> sentences(const Galaxy& galaxy, const Journey& journey) const {
    std::vector<std::string> lines;
    lines.reserve(setbacks.size());
    for (const campaign::Setback& setback : setbacks)
      lines.push_back(SetbackWriter{galaxy, journey, stays}.sentence(setback));
    return lines;
  }

  std::vector<campaign::Stay> stays;
  std::vector<campaign::Setback> setbacks;
};

void write_stops(Table table, const ItineraryWriter& writer, const Journey& journey) {
  const Galaxy& galaxy = writer.travel.galaxy();
  const journey::Ship& ship = writer.options.ship;
  Journey so_far;
  for (const Stop& stop : journey.stops) {
    so_far.parsecs += stop.parsecs;
    so_far.credits += stop.credits;
    so_far.days = journey::days_for(ship, so_far.jumps);
    const World* world = stop.world.valid() ? &galaxy.worlds()[stop.world] : nullptr;
    const bool empty = world == nullptr;
    const WorldName name{.name = empty ? std::string_view() : world->name,
                         .sector = galaxy.sector_of(stop.hex).name,
                         .hex = to_string(local_hex(stop.hex)),
                         .label = empty ? "(deep space)" : world->name};
    table.row(
        {so_far.jumps, name, name.sector, name.hex, empty ? Cell() : world->uwp,
         empty ? Cell() : std::string_view(&world->zone, 1), empty ? Cell() : world->allegiance,
         stop.parsecs, fuel_at(stop), stop.refuel, refuel_tons(ship, stop), stop.fuel_aboard,
         stop.credits, so_far.parsecs, weeks_in(so_far.days), so_far.credits,
         writer.schedule != nullptr ? to_string(writer.schedule->start + so_far.days) : Cell(),
         danger_at(writer.travel, stop.hex)});
    ++so_far.jumps;
  }
  table.finish();
}

std::vector<std::string> hazard_warnings(const ItineraryWriter& writer, const Journey& journey) {
  const campaign::TravelGalaxy& travel = writer.travel;
  const Timetable timetable(writer, journey);
  campaign::Hazards hazards = campaign::hazards_of(travel, journey);
  for (const campaign::Setback& setback : timetable.setbacks) {
    if (setback.kind == campaign::Setback::Kind::closed)
      std::erase(hazards.closed, journey.stops[setback.stop].hex);
  }
  std::vector<std::string> lines;
  const auto warn = [&](const std::vector<Hex>& stops, std::string_view what) {
    std::vector<std::string> labels;
    labels.reserve(stops.size());
    for (const Hex stop : stops) labels.push_back(place_label(travel.galaxy(), stop));
    if (labels.empty()) return;
    lines.push_back(
        fmt::format("{} {}: {}.",
                    labels.size() == 1 ? "One stop is" : fmt::format("{} stops are", labels.size()),
                    what, text::short_list(labels, 5)));
  };
  warn(hazards.red, "in a red zone");
  warn(hazards.amber, "in an amber zone");
  if (const auto run = travel.run())
    warn(hazards.closed, run->value == 0 ? "closed to trade"
                                         : fmt::format("closed to trade in run {}", run->value));
  for (const std::string& line : timetable.sentences(travel.galaxy(), journey))
    lines.push_back(line);
  return lines;
}

std::vector<Column> summary_columns() {
  return {{"from", "From", holds::text},
          {"to", "To", holds::text},
          {"status", "Status", holds::text},
          {"optimal", "", holds::flag},
          {"jumps", "Jumps"},
          {"parsecs", "Parsecs"},
          {"weeks", "Weeks", holds::number},
          {"credits", "Credits"},
          {"cost", ""},
          {"settled", ""},
          {"risk", "", holds::number.or_null()}};
}

}  // namespace

std::string ItineraryWriter::title(const Answer& answer) const {
  return fmt::format("{} to {}", place_label(travel.galaxy(), answer.waypoints.front()),
                     place_label(travel.galaxy(), answer.waypoints.back()));
}

std::string ItineraryWriter::totals(const Journey& journey) {
  return fmt::format("{}, Cr {}", length_in_words(journey, journey.days),
                     text::grouped(journey.credits));
}

std::vector<std::string> ItineraryWriter::setbacks_in_words(const Journey& journey) const {
  return Timetable(*this, journey).sentences(travel.galaxy(), journey);
}

std::vector<std::string> ItineraryWriter::caveats(const Journey& journey) const {
  std::vector<std::string> lines = hazard_warnings(*this, journey);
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

void ItineraryWriter::write(const Answer& answer, const Suggestions& advice) const {
  if (output.format == Format::json) return write_json(output, to_json(answer, advice));
  const Journey& journey = answer.journey;
  if (journey.status == Status::no_route) return;
  if (output.format == Format::csv) {
    return write_stops(Table(output, stop_columns(options.ship)), *this, journey);
  }
  Page page(output);
  page.heading(title(answer));
  const std::optional<traffic::Risk> risk = risk_of(travel, journey);
  write_stops(page.table(stop_columns(options.ship, risk.has_value())), *this, journey);
  page.paragraph(totals(journey));
  if (risk) page.paragraph(risk_in_words(*risk));
  for (const std::string& caveat : caveats(journey)) page.paragraph(caveat);
}

JsonObject ItineraryWriter::to_json(const Answer& answer, const Suggestions& advice,
                                    const std::vector<std::string>& its_caveats) const {
  const Journey& journey = answer.journey;
  JsonObject object;
  object.add("from", place_label(travel.galaxy(), answer.waypoints.front()))
      .add("to", place_label(travel.galaxy(), answer.waypoints.back()))
      .add("status", status_word(journey.status))
      .add("optimal", journey.optimal)
      .add("jumps", total_of(journey, journey.jumps))
      .add("parsecs", total_of(journey, journey.parsecs))
      .add("weeks", total_of(journey, weeks_in(journey.days)))
      .add("credits", total_of(journey, journey.credits))
      .add("cost", total_of(journey, answer.cost))
      .add("risk", risk_cell(risk_of(travel, journey)));
  add_stops(object, journey);
  const journey::Statistics& search = journey.search;
  std::vector<std::string> sentences;
  sentences.reserve(advice.size());
  for (const Suggestion& each : advice) sentences.push_back(each.text);
  add_remedies(object.add("advice", sentences), output, advice);
  return object.add("caveats", its_caveats)
      .add("search", report::to_json(search.counters)
                         .add("prepare", journey::name_of(search.prepared))
                         .add("dead_ends", search.dead_ends)
                         .add("fallback", search.fallback.empty() ? Cell() : search.fallback));
}

void ItineraryWriter::add_stops(JsonObject& object, const Journey& journey) const {
  write_stops(object.table("stops", stop_columns(options.ship)), *this, journey);
  const Timetable timetable(*this, journey);
  SetbackWriter{travel.galaxy(), journey, timetable.stays}.add_to(object, timetable.setbacks);
}

JourneyList::JourneyList(const ItineraryWriter& writer)
    : writer_(writer), objects_(writer.output.write), table_(writer.output, summary_columns()) {}

void JourneyList::add(const Answer& answer, const Suggestions& advice) {
  if (writer_.output.format == Format::json) return objects_.add(writer_.to_json(answer, advice));
  const auto& [waypoints, journey, cost] = answer;
  table_.row({place_label(writer_.travel.galaxy(), waypoints.front()),
              place_label(writer_.travel.galaxy(), waypoints.back()), status_word(journey.status),
              journey.optimal, total_of(journey, journey.jumps), total_of(journey, journey.parsecs),
              total_of(journey, weeks_in(journey.days)), total_of(journey, journey.credits),
              total_of(journey, cost), journey.search.counters.settled,
              risk_cell(risk_of(writer_.travel, journey))});
}

void JourneyList::finish() {
  writer_.output.format == Format::json ? objects_.finish() : table_.finish();
}

Schema stops_schema() { return array_of(row_of(stop_columns({})).named("JourneyStop")); }

Schema journey_schema() {
  return object_of(
             {{"from", holds::text},
              {"to", holds::text},
              {"status", holds::one_of("found|partial|no route")},
              {"optimal", holds::flag},
              {"jumps", holds::integer.or_null()},
              {"parsecs", holds::integer.or_null()},
              {"weeks", holds::number.or_null()},
              {"credits", holds::integer.or_null()},
              {"cost", holds::integer.or_null()},
              risk_member(),
              {"stops", stops_schema()},
              {"warnings", setbacks_schema(),
               "What awaits the ship. Each is among the caveats too."},
              {"advice", holds::texts,
               "Why there is no route, and what would help. It names parameters in backticks."},
              {"remedies", remedies_schema()},
              {"caveats", holds::texts},
              {"search",
               dictionary_of(any_of({holds::flag, holds::integer, holds::text}).or_null())}})
      .named("Journey");
}

}  // namespace starlane::report
