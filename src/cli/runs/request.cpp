#include "cli/runs/request.hpp"

#include <fmt/core.h>

#include <set>

#include "base/stopwatch.hpp"
#include "cli/runs/rules_text.hpp"
#include "cli/stored_run.hpp"
#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"
#include "store/galaxy_rows.hpp"

namespace starlane::cli {
namespace {

std::vector<WorldId> worlds_to_close(const Galaxy& galaxy, const std::vector<std::string>& names) {
  const WorldNames directory(galaxy);
  std::set<WorldId> worlds;
  for (const std::string& name : names) worlds.insert(directory.find(name));
  return {worlds.begin(), worlds.end()};
}

}  // namespace

RunRequest new_request(const TradeArguments& arguments, const Context& context) {
  const Stopwatch stopwatch;
  RunRequest request{.galaxy = load_galaxy(arguments.input, context)};
  request.plan = {.rules = rules_text(context.settings),
                  .closed = worlds_to_close(request.galaxy, arguments.close),
                  .label = arguments.label.value_or("")};
  request.read_seconds = stopwatch.seconds();
  return request;
}

RunRequest resumed_request(const TradeArguments& arguments, const Context& context,
                           store::Connection& connection, const store::RunInfo& run) {
  const auto refuse = [&](const std::string& why) {
    throw Error(fmt::format("cannot resume run {}: {}; `{}` goes on as it began", run.id.value, why,
                            suggestion(context, "trade --resume")));
  };
  const bool restated = !arguments.input.paths.empty() || arguments.input.sector_list;
  const Stopwatch stopwatch;
  RunRequest request{.galaxy = restated ? load_galaxy(arguments.input, context)
                                        : store::read_galaxy(connection, run.galaxy),
                     .plan = run.plan};
  if (restated && store::find_galaxy(connection, request.galaxy) != run.galaxy) {
    refuse("the galaxy has changed");
  }
  if (restated || context.settings.is_set_below("trade")) {
    for (const RuleChange& rule : changed_rules(run.plan.rules, rules_text(context.settings))) {
      refuse("the rules have changed: " + rule.text());
    }
  }
  if ((restated || !arguments.close.empty()) &&
      worlds_to_close(request.galaxy, arguments.close) != run.plan.closed) {
    refuse("the worlds to close have changed");
  }
  request.read_seconds = stopwatch.seconds();
  return request;
}

}  // namespace starlane::cli
