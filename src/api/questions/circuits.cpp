#include "report/markets/circuits.hpp"

#include <fmt/core.h>

#include "api/common/cargo.hpp"
#include "api/common/sheet.hpp"
#include "api/common/travel.hpp"
#include "api/common/viewpoint.hpp"
#include "api/questions/itineraries.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

struct CircuitsRequest {
  campaign::CircuitRequest wanted;
  bool gross = false;
  int shown = 1;
  TravelRequest travel;
  SheetRequest sheet;
};

void declare_circuits(Parameters& parameters, CircuitsRequest& request) {
  campaign::CircuitRequest& wanted = request.wanted;
  parameters.option("WORLD", wanted.through, "Where each circuit starts; without it, anywhere")
      .named("through");
  parameters.option("--max-jumps N", wanted.most_jumps, 2, market::most_circuit_jumps,
                    "The most jumps of a circuit (default 6)");
  if (parameters.form() != Form::sheet) {
    parameters.option("--limit N", wanted.count, 1, market::most_circuits,
                      "How many to list (default 5)");
  }
  if (parameters.form() != Form::data) {
    parameters
        .option("--show RANK", request.shown, 1, market::most_circuits,
                "The one whose ledger and map to give (default 1)")
        .named("rank");
  }
  parameters.option("--subsector NAME", wanted.subsectors, "Keep to this subsector; repeatable");
  declare_profit(parameters, request.gross);
  if (parameters.for_command()) {
    parameters.setting("--effort STEPS", "market.effort",
                       "Give the best so far after so many steps");
  } else {
    parameters.option("--sector NAME", wanted.sectors, "Keep to this sector; repeatable");
  }
  declare_sheet(parameters, request.sheet, "the circuit");
  declare_travel(parameters, request.travel);
}

void answer_circuits(const CircuitsRequest& given, Context& context) {
  CircuitsRequest request = given;
  if (context.form == Form::sheet) request.wanted.count = request.shown;
  if (Input& input = request.travel.input; input.paths.empty() && !input.empty()) {
    // A stored run is loaded whole, so there the sectors bound the search instead.
    request.wanted.sectors = load_options(input, context.campaign()).sectors;
    input = {};
  }
  const Travel travel(request.travel, context);
  market::Terms terms = terms_in(travel, context);
  terms.gross = request.gross;
  const journey::Options options = travel.options();
  const campaign::CircuitPlan plan =
      plan_circuits(travel.space(), options, terms, request.wanted, context.observer);

  const Outlook outlook(travel.run(), context);
  const report::LedgerWriter writer{
      context.output,     travel.space(), options, terms, bookkeeping_in(travel, terms, context),
      &outlook.schedule()};
  const std::size_t shown = request.shown - 1;
  if (shown < plan.best.size()) {
    draw_if_asked(request.sheet, context, [&] {
      return itinerary_subject(travel, writer.itinerary(), {}, plan.best[shown].journey,
                               report::circuit_totals(writer, plan.best[shown]), context);
    });
  } else if (!plan.best.empty() && context.is_command()) {
    throw usage_error(fmt::format("--show {} is past the end of the list, which has {}",
                                  request.shown, text::counted(std::ssize(plan.best), "circuit")));
  }
  context.outcome.negative = plan.best.empty();
  report::write_circuits(writer, plan, shown);
  const bool has_page = !plan.best.empty() && is_for_people(context.output.format);
  if (has_page) return;
  if (const auto shortfall = report::shortfall_of(writer, plan)) context.observer.note(*shortfall);
  if (shown >= plan.best.size()) return;
  for (const std::string& caveat : writer.caveats(plan.best[shown]))
    context.hint(fmt::format("Circuit {}: {}", request.shown, caveat));
}

}  // namespace

Questions circuit_questions() {
  return {{.id = "circuits",
           .summary = "Find the most profitable round trips",
           .bind = answered_by(declare_circuits, answer_circuits),
           .command = "circuit",
           .examples = {"starlane circuit Lumine --max-jumps 8 --hold 82 --map circuit.pdf",
                        "starlane circuit --sector Ishesh --jump 1 --avoid-red"},
           .path = "/runs/{run}/circuits",
           .content = Content::table,
           .schema = report::circuits_schema,
           .sheet_of = "circuit",
           .effort = Effort::query,
           .details = "The search stops after `serve.circuit_steps`. It then gives the best so "
                      "far, and says so in a note."}};
}

}  // namespace starlane::api
