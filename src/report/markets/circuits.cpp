#include "report/markets/circuits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <string_view>
#include <vector>

#include "campaign/traffic/journey_danger.hpp"
#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/setbacks.hpp"
#include "report/journeys/words.hpp"
#include "report/traffic/risk.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::CircuitPlan;
using market::Circuit;

/// Such as "up to 6 jumps through Regina (Spinward Marches 1910), at jump-2".
std::string circuit_scope(const LedgerWriter& writer, const CircuitPlan& plan) {
  return fmt::format(
      "up to {} jumps{}{}, at jump-{}", plan.most_jumps,
      plan.through ? " through " + world_label(writer.travel.galaxy(), *plan.through) : "",
      plan.keeps_to_area ? " in the chosen area" : "", writer.options.ship.jump.value);
}

std::vector<Column> circuit_columns(const CircuitPlan& plan) {
  return {{"rank", "#"},
          {"profit_a_week", "Cr a week", holds::integer.or_null()},
          {"profit", "Profit"},
          {"jumps", "Jumps"},
          {"parsecs", "Parsecs"},
          {"weeks", "Weeks", holds::number},
          {"credits"},
          {"proven", plan.complete() ? "" : "Proven", holds::flag},
          {"stops", holds::texts},
          {"", "Stops"}};
}

void write_circuit_rows(Table table, const Galaxy& galaxy, const CircuitPlan& plan) {
  const campaign::Gazetteer gazetteer(galaxy);
  WorldLabels labels(gazetteer);
  int rank = 0;
  for (const Circuit& circuit : plan.best) {
    const journey::Journey& journey = circuit.journey;
    std::vector<std::string> stops;
    std::vector<std::string> names;
    for (const journey::Stop& stop : journey.stops) {
      const bool named = stop.world.valid() && !labels[stop.world].name.empty();
      stops.push_back(named ? labels[stop.world].label : place_label(galaxy, stop.hex));
      names.emplace_back(named ? labels[stop.world].name : std::string_view(stops.back()));
    }
    table.row({++rank, circuit.profit_a_week(), circuit.profit, journey.jumps, journey.parsecs,
               weeks_in(circuit.days), journey.credits, journey.optimal, stops, names});
  }
  table.finish();
}

void write_circuit_objects(const LedgerWriter& writer, const CircuitPlan& plan) {
  JsonArray array(writer.output.write);
  int rank = 0;
  for (const Circuit& circuit : plan.best) {
    const journey::Journey& journey = circuit.journey;
    JsonObject object;
    object.add("rank", ++rank)
        .add("profit_a_week", circuit.profit_a_week())
        .add("jumps", journey.jumps)
        .add("parsecs", journey.parsecs)
        .add("weeks", weeks_in(circuit.days))
        .add("credits", journey.credits)
        .add("proven", journey.optimal)
        .add("risk", risk_cell(risk_of(writer.travel, journey)));
    writer.itinerary().add_stops(object, journey);
    writer.add_to(object, &circuit);
    array.add(object.add("caveats", writer.caveats(circuit)));
  }
  array.finish();
}

/// For a list that is not complete.
std::string what_is_proven(const CircuitPlan& plan) {
  const auto proven =
      std::ranges::count_if(plan.best, [](const Circuit& each) { return each.journey.optimal; });
  const auto listed = std::ssize(plan.best);
  if (proven == listed) return "Those listed are proven, but there may be more.";
  const std::string unproven =
      fmt::format("Circuit {} is the best found so far, and is not proven{}", proven + 1,
                  proven + 1 == listed ? "" : ", nor is any below it");
  if (plan.proven_jumps < 2) return unproven + '.';
  return fmt::format("{}: a better one would take more than {} jumps.", unproven,
                     plan.proven_jumps);
}

}  // namespace

void write_circuits(const LedgerWriter& writer, const CircuitPlan& plan, std::size_t shown) {
  const Output& output = writer.output;
  const Galaxy& galaxy = writer.travel.galaxy();
  if (output.format == Format::json) return write_circuit_objects(writer, plan);
  if (output.format == Format::csv)
    return write_circuit_rows({output, circuit_columns(plan)}, galaxy, plan);
  if (plan.best.empty()) return;
  Page page(output);
  page.heading("The best circuits of " + circuit_scope(writer, plan));
  write_circuit_rows(page.table(circuit_columns(plan)), galaxy, plan);
  if (const auto shortfall = shortfall_of(writer, plan)) page.paragraph(*shortfall);

  assert(shown < plan.best.size());
  const Circuit& circuit = plan.best[shown];
  page.heading(fmt::format("Circuit {}", shown + 1));
  writer.write(page.table(writer.columns()), circuit);
  page.paragraph(circuit_totals(writer, circuit) + '.');
  if (const auto verdict = writer.mortgage_in_words(circuit)) page.paragraph(*verdict);
  if (const auto risk = risk_of(writer.travel, circuit.journey))
    page.paragraph(risk_in_words(*risk));
  page.paragraph(writer.terms_in_words());
  for (const std::string& caveat : writer.caveats(circuit)) page.paragraph(caveat);
}

std::string circuit_totals(const LedgerWriter& writer, const Circuit& circuit) {
  const auto weekly = circuit.profit_a_week();
  return (weekly ? in_credits(*weekly) + " a week: " : "") + writer.totals(circuit, circuit.days) +
         (circuit.journey.optimal ? "" : "; not proven the best");
}

std::optional<std::string> shortfall_of(const LedgerWriter& writer, const CircuitPlan& plan) {
  if (plan.best.empty())
    return fmt::format("There is no circuit of {}.", circuit_scope(writer, plan));
  if (plan.complete()) return std::nullopt;
  const bool by_effort = plan.cutoff == market::Cutoff::effort;
  const std::string limit = by_effort ? text::counted(writer.terms.effort, "step")
                                      : text::counted(writer.options.most_states, "state");
  const std::string control =
      is_markup(writer.output.format)
          ? ""
          : fmt::format(" ({})",
                        writer.output.control(by_effort ? "market.effort" : "search.most_states"));
  return fmt::format("The search stopped at its limit of {}{}. {}", limit, control,
                     what_is_proven(plan));
}

Schema circuits_schema() {
  return array_of((object_of({{"rank", holds::integer},
                              {"profit_a_week", holds::integer.or_null()},
                              {"jumps", holds::integer},
                              {"parsecs", holds::integer},
                              {"weeks", holds::number},
                              {"credits", holds::integer},
                              {"proven", holds::flag},
                              risk_member(),
                              {"stops", stops_schema()},
                              {"warnings", setbacks_schema()}}) +
                   ledger_schema() + object_of({{"caveats", holds::texts}}))
                      .named("Circuit"));
}

}  // namespace starlane::report
