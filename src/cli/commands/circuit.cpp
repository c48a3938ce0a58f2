#include <fmt/core.h>

#include <string>

#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/cargo.hpp"
#include "cli/options/map_file.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/travel_galaxy.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "report/markets/circuits.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

struct CircuitArguments {
  campaign::CircuitRequest request;
  bool gross = false;
  int shown = 1;
  AvoidArguments avoid;
  Input input;
  MapFile map;
};

Exit circuits_in(const campaign::TravelGalaxy& travel, campaign::Run* run,
                 const CircuitArguments& arguments, const Context& context) {
  const journey::Options options =
      journey_options_for(context, travel, read_avoidance(arguments.avoid), console());
  market::Terms terms = market::read_terms(context.settings);
  terms.gross = arguments.gross;
  const campaign::CircuitPlan plan =
      plan_circuits(travel, options, terms, arguments.request, console());
  const report::LedgerWriter writer{context.output, travel, options, terms};
  if (!plan.best.empty() && arguments.shown > std::ssize(plan.best)) {
    throw usage_error(fmt::format("--show {} is past the end of the list, which has {}",
                                  arguments.shown,
                                  text::counted(std::ssize(plan.best), "circuit")));
  }
  if (!plan.best.empty()) {
    const market::Circuit& circuit = plan.best[arguments.shown - 1];
    draw_if_asked(arguments.map, [&](const auto& file) {
      draw_journey(context, travel.galaxy(), run, circuit.journey,
                   {.file = file, .caption = report::circuit_totals(writer, circuit)}, console());
    });
  }
  report::write_circuits(writer, plan, arguments.shown - 1);
  const auto shortfall = report::shortfall_of(writer, plan);
  if (shortfall && (plan.best.empty() || !is_for_people(context.output.format))) note(*shortfall);
  if (plan.best.empty()) return Exit::negative;
  if (!is_for_people(context.output.format)) {
    for (const std::string& caveat : writer.caveats(plan.best[arguments.shown - 1]))
      note(fmt::format("Circuit {}: {}", arguments.shown, caveat));
  }
  return Exit::done;
}

Exit run_circuit(const CircuitArguments& given, const Context& context) {
  CircuitArguments arguments = given;
  if (Input& input = arguments.input; input.paths.empty()) {
    // A stored run is loaded whole, so there the sectors bound the search instead.
    arguments.request.sectors = load_options(input, context).sectors;
    input = {};
  }
  return in_travel_galaxy(arguments.input, context, journey::read_anomalies(context.settings),
                          [&](const campaign::TravelGalaxy& travel, campaign::Run* run) {
                            return circuits_in(travel, run, arguments, context);
                          });
}

}  // namespace

void define_circuit(Command& command) {
  auto& arguments = command.runs(run_circuit);
  campaign::CircuitRequest& request = arguments.request;
  command.option("WORLD", request.through, "Where each circuit starts; without it, anywhere");
  command.option("--max-jumps N", request.most_jumps, 2, market::most_circuit_jumps,
                 "The most jumps of a circuit (default 6)");
  command.option("--limit N", request.count, 1, market::most_circuits,
                 "How many to list (default 5)");
  command.option("--show RANK", arguments.shown, 1, market::most_circuits,
                 "The one whose ledger and map to give (default 1)");
  command.option("--subsector NAME", request.subsectors, "Keep to this subsector; repeatable");
  define_profit_options(command, arguments.gross);
  command.setting("--effort STEPS", "market.effort", "Give the best so far after so many steps");
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
  define_map_file(command, arguments.map, "the circuit");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {"starlane circuit Lumine --max-jumps 8 --hold 82 --map circuit.pdf",
                      "starlane circuit --sector Ishesh --jump 1 --avoid-red"};
}

}  // namespace starlane::cli
