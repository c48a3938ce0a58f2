#include "cli/shell.hpp"

#include <fmt/core.h>

#include "campaign/runs/catalogue.hpp"

namespace starlane::cli {

campaign::Run Shell::open_chosen_run() const {
  campaign::Run opened = open_run(*this, chosen_run());
  if (const std::size_t runs = campaign::finished_runs(*this).size(); runs > 1) {
    const std::string title = campaign::run_title(opened.info());
    note(run ? fmt::format("From {}.", title)
             : fmt::format("From {}, the latest of {}; --run ID picks another.", title, runs));
  }
  return opened;
}

}  // namespace starlane::cli
