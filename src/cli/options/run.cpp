#include "cli/options/run.hpp"

#include <fmt/core.h>

#include <string>

#include "campaign/runs/catalogue.hpp"

namespace starlane::cli {

ChosenRun::ChosenRun(const Context& context) : Run(open_run(context, context.chosen_run())) {
  const std::size_t runs = campaign::finished_runs(context).size();
  if (runs < 2) return;
  const std::string title = campaign::run_title(info());
  note(context.run
           ? fmt::format("From {}.", title)
           : fmt::format("From {}, the latest of {}; --run ID picks another.", title, runs));
}

}  // namespace starlane::cli
