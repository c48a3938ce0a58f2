#include "cli/options/travel_galaxy.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <system_error>

#include "cli/options/run.hpp"

namespace starlane::cli {

Exit in_travel_galaxy(
    const Input& input, const Context& context, bool with_anomalies,
    const std::function<Exit(const campaign::TravelGalaxy&, campaign::Run*)>& action) {
  if (!input.paths.empty()) {
    if (context.run) throw usage_error("give either --run or --input");
    const Galaxy galaxy = load_galaxy(input, context);
    return action({context, galaxy, with_anomalies}, nullptr);
  }
  if (!input.empty()) throw usage_error(fmt::format("{} goes with --input", input.selection()));
  if (std::error_code unknown; !std::filesystem::exists(context.database, unknown) && !unknown) {
    throw Error(ErrorKind::not_found, fmt::format("there is no database {}; `starlane trade` makes "
                                                  "one, or name sector files with --input",
                                                  context.database.string()));
  }
  ChosenRun run(context);
  return action({context, run, with_anomalies}, &run);
}

}  // namespace starlane::cli
