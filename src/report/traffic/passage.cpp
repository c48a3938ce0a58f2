#include "report/traffic/passage.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/journeys/setbacks.hpp"
#include "report/traffic/risk.hpp"
#include "report/traffic/words.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::PassagePlan;
using traffic::Carriers;

constexpr ValueType whole_or_null = holds::integer.or_null();

Columns passage_stop_columns() {
  return {{"jump", "Jump"},
          {"name", "World", holds::text},
          {"sector", "Sector", holds::text},
          {"hex", "Hex", holds::text},
          {"uwp", "UWP", holds::text},
          {"zone", "Zone", holds::text},
          {"allegiance", holds::text},
          {"danger", "Danger"},
          {"parsecs", "Parsecs"},
          {"total_days", holds::number},
          {"date", "Date", holds::text},
          {"wait_days", holds::number.or_null()},
          {"wait", "Mean wait", holds::text.or_null()},
          {"sailings", whole_or_null},
          {"onward", "Onward", holds::text.or_null()},
          {"high", whole_or_null},
          {"middle", whole_or_null},
          {"low", whole_or_null}};
}

Columns passage_total_columns() {
  return {{"jumps", whole_or_null},
          {"parsecs", whole_or_null},
          {"days", holds::number.or_null()},
          {"wait_days", holds::number.or_null()},
          {"high", whole_or_null},
          {"middle", whole_or_null},
          {"low", whole_or_null}};
}

Decimal days_cell(traffic::Milliseconds time) { return {in_days(time), 3}; }

std::string_view carrier_noun(Carriers carriers) {
  return carriers == Carriers::liners ? "liner" : "ship";
}

void write_passage_stops(Table table, const PassageWriter& writer, const PassagePlan& plan) {
  const auto& legs = plan.passage.legs;
  for (std::size_t at = 0; at < plan.journey.stops.size(); ++at) {
    const journey::Stop& stop = plan.journey.stops[at];
    const World& world = writer.galaxy.worlds()[stop.world];
    const WorldName name{world.name, writer.galaxy.sector_of(stop.hex).name,
                         to_string(local_hex(stop.hex)), world.name};
    const std::string date = to_string(plan.stays[at].arrival);
    Row row{at,
            name,
            name.sector,
            name.hex,
            world.uwp,
            std::string_view(&world.zone, 1),
            world.allegiance,
            plan.dangers[at],
            stop.parsecs,
            days_cell(at == 0 ? traffic::Milliseconds{} : legs[at - 1].arrival),
            date};
    if (at == legs.size()) {
      row.resize(passage_stop_columns().size());
      table.row(row);
      break;
    }
    const double a_year = legs[at].sailings.of(writer.wanted.carriers);
    const std::string_view noun = carrier_noun(writer.wanted.carriers);
    const auto sailings = static_cast<std::int64_t>(a_year);
    const std::string wait = wait_in_words(in_days(legs[at].wait));
    const std::string onward =
        sailings == 0 ? fmt::format("not one {} a year", noun) : frequency_in_words(sailings, noun);
    const trading::Fares& fares = plan.fares[at];
    extend(row,
           {days_cell(legs[at].wait), wait, sailings, onward, fares.high, fares.middle, fares.low});
    table.row(row);
  }
  table.finish();
}

/// `plan` is null if there is none.
JsonObject passage_json(const PassageWriter& writer, const PassagePlan* plan,
                        const Suggestions& advice) {
  JsonObject object;
  object.add("from", world_label(writer.galaxy, writer.wanted.waypoints.front()))
      .add("to", world_label(writer.galaxy, writer.wanted.waypoints.back()))
      .add("status", plan != nullptr ? "found" : "no route")
      .add("liners", writer.wanted.carriers == Carriers::liners);
  const Columns totals = passage_total_columns();
  if (plan == nullptr) {
    object.add(totals, Row(totals.size())).add("risk", Cell());
    object.add_json("stops", "[]").add_json("warnings", "[]").add_json("caveats", "[]");
  } else {
    const trading::Fares& fare = plan->whole_fare;
    object.add(totals,
               Row{plan->journey.jumps, plan->journey.parsecs, days_cell(plan->passage.duration()),
                   days_cell(plan->waiting), fare.high, fare.middle, fare.low});
    object.add("risk", risk_cell(plan->risk));
    write_passage_stops(object.table("stops", passage_stop_columns()), writer, *plan);
    SetbackWriter{writer.galaxy, plan->journey, plan->stays}.add_to(object, plan->setbacks);
    object.add("caveats", writer.caveats(*plan));
  }
  std::vector<std::string> sentences;
  sentences.reserve(advice.size());
  for (const Suggestion& each : advice) sentences.push_back(each.text);
  add_remedies(object.add("advice", sentences), writer.output, advice);
  return object;
}

}  // namespace

std::string PassageWriter::title() const {
  return fmt::format("{} to {}, by {}", world_label(galaxy, wanted.waypoints.front()),
                     world_label(galaxy, wanted.waypoints.back()),
                     wanted.carriers == Carriers::liners ? "liner" : "any ship");
}

std::string PassageWriter::totals(const PassagePlan& plan) {
  return fmt::format("{}, {}, about {}", text::counted(plan.journey.jumps, "jump"),
                     text::counted(plan.journey.parsecs.value, "parsec"),
                     text::counted(std::llround(in_days(plan.passage.duration())), "day"));
}

std::string PassageWriter::fares(const PassagePlan& plan) {
  const trading::Fares& fare = plan.whole_fare;
  return fmt::format("The fare is Cr {} high, Cr {} middle or Cr {} low.",
                     text::grouped(fare.high.value), text::grouped(fare.middle.value),
                     text::grouped(fare.low.value));
}

std::vector<std::string> PassageWriter::caveats(const PassagePlan& plan) const {
  std::vector<std::string> lines;
  lines.reserve(plan.setbacks.size());
  for (const campaign::Setback& setback : plan.setbacks)
    lines.push_back(SetbackWriter{galaxy, plan.journey, plan.stays}.sentence(setback));
  return lines;
}

Suggestions PassageWriter::explain(const campaign::NoPassage& obstacle) const {
  const std::string_view noun = carrier_noun(wanted.carriers);
  Suggestions lines;
  for (const auto& [world, is_closed, strays, nearest] : obstacle.unserved) {
    const std::string label = world_label(galaxy, world);
    std::string words = is_closed ? label + " is closed to trade."
                                  : fmt::format("No {} sails regularly from {}.", noun, label);
    if (strays > 0 && wanted.carriers == Carriers::any_ship)
      words += fmt::format(" It sees only {}.", frequency_in_words(strays, "stray tramp"));
    if (nearest) {
      const Parsecs away = distance(galaxy.worlds()[world].hex, galaxy.worlds()[*nearest].hex);
      words += fmt::format(" The nearest port with {}s is {}, {} away.", noun,
                           world_label(galaxy, *nearest), text::counted(away.value, "parsec"));
    }
    lines.push_back({words, {}});
  }
  const Remedy any_ship = Remedy::change("liners", false);
  const std::string liners = output.control("liners");
  if (obstacle.needs_both) {
    Suggestion both = lift_limits(obstacle.limits_in_the_way);
    both.text = fmt::format("There is a passage without both the limits and {}.", liners);
    both.steps.push_back(any_ship);
    lines.push_back(both);
    return lines;
  }
  if (obstacle.any_ship_helps)
    lines.push_back({fmt::format("Other ships go there: try without {}.", liners), {any_ship}});
  if (!obstacle.limits_in_the_way.empty()) lines.push_back(lift_limits(obstacle.limits_in_the_way));
  if (lines.empty()) lines.push_back({"No chain of sailings joins them.", {}});
  return lines;
}

void PassageWriter::write(const PassagePlan& plan) const {
  if (output.format == Format::json) return write_json(output, passage_json(*this, &plan, {}));
  if (output.format == Format::csv)
    return write_passage_stops({output, passage_stop_columns()}, *this, plan);
  Page page(output);
  page.heading(title());
  write_passage_stops(page.table(passage_stop_columns()), *this, plan);
  if (plan.journey.jumps == 0) return page.paragraph("The travellers are there already.");
  page.paragraph(fmt::format("{}, with {} of waiting. {}", totals(plan),
                             wait_in_words(in_days(plan.waiting)), fares(plan)));
  page.paragraph(risk_in_words(plan.risk));
  for (const std::string& caveat : caveats(plan)) page.paragraph(caveat);
}

void PassageWriter::write_none(const Suggestions& advice) const {
  if (output.format == Format::json) write_json(output, passage_json(*this, nullptr, advice));
}

Schema passage_schema() {
  return (object_of({{"from", holds::text},
                     {"to", holds::text},
                     {"status", holds::one_of("found|no route")},
                     {"liners", holds::flag}}) +
          row_of(passage_total_columns()) +
          object_of({risk_member(),
                     {"stops", array_of(row_of(passage_stop_columns()).named("PassageStop")),
                      "The wait, the sailings a year and the fares are of the jump that leaves."},
                     {"warnings", setbacks_schema()},
                     {"caveats", holds::texts},
                     {"advice", holds::texts, "Why there is no passage, and what would help."},
                     {"remedies", remedies_schema()}}))
      .named("Passage");
}

}  // namespace starlane::report
