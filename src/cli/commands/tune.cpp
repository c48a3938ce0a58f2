#include <fmt/core.h>

#include "api/common/input.hpp"
#include "api/common/travel.hpp"
#include "base/atomic_file.hpp"
#include "campaign/trading/house_rules.hpp"
#include "campaign/tuning/journey_tuner.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/trade_rules.hpp"
#include "journey/settings.hpp"
#include "report/tuning.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

constexpr std::string_view tuned_mark = "# Written by `starlane tune`.\n";

struct TuneArguments {
  api::Input input;
  std::filesystem::path out = "tuned.toml";
  int seconds = 20;
  bool journeys = false;
  int sample = 300;
};

/// Checked before the timings, so that none are wasted.
void expect_safe_to_write(const std::filesystem::path& file) {
  std::error_code ignored;
  if (file.has_parent_path() && !std::filesystem::is_directory(file.parent_path(), ignored)) {
    throw Error(ErrorKind::system,
                fmt::format("cannot write {}: there is no such folder", file.string()));
  }
  if (!std::filesystem::is_regular_file(file, ignored)) return;
  const std::string content = text::read_text_file(file);
  if (!content.empty() && !content.starts_with(tuned_mark)) {
    throw usage_error(fmt::format("{} was not written by `starlane tune`; give --out another name",
                                  file.string()));
  }
}

std::string best_for_trade(const Galaxy& galaxy, const Shell& shell, int seconds) {
  const campaign::Tuning tuning = campaign::tune_trade(shell, galaxy, seconds, console());
  report::write_timings(shell.output, tuning);
  note("All settings gave the same routes.");
  if (tuning.skipped > 0) {
    note(fmt::format("The time was too short for {}; raise --budget.",
                     text::counted(tuning.skipped, "more timing")));
  }
  std::string toml;
  for (const auto& [key, value] : tuning.best) toml += fmt::format("{} = {}\n", key, value);
  return toml;
}

std::string best_for_journeys(const Galaxy& galaxy, const Shell& shell, int sample) {
  const campaign::TravelGalaxy travel(shell, galaxy, journey::read_anomalies(shell.settings));
  const bool names_a_ship = !shell.settings.text("ship.name").empty();
  return campaign::tune_journeys(
      names_a_ship ? outfit(shell, console()).campaign : campaign::Campaign(shell), travel, sample,
      console());
}

Exit run_tune(const TuneArguments& arguments, const Shell& shell) {
  expect_safe_to_write(arguments.out);
  const Galaxy galaxy = load_galaxy(arguments.input, shell, console());
  const std::string best = arguments.journeys ? best_for_journeys(galaxy, shell, arguments.sample)
                                              : best_for_trade(galaxy, shell, arguments.seconds);
  write_file_atomically(arguments.out, std::string(tuned_mark) + best);
  note(fmt::format("The best settings are in {0}; use them with --config {0}",
                   arguments.out.string()));
  return Exit::done;
}

}  // namespace

void define_tune(Command& command) {
  auto& arguments = command.runs(run_tune);
  declare_input(command, arguments.input);
  command.option("--out FILE", arguments.out, "Where to write the settings (default tuned.toml)");
  command.option("--budget SECONDS", arguments.seconds, 1, 86'400,
                 "About how long to try settings for trade runs (default 20)");
  define_trade_rules(command);
  command.flag("--journeys", arguments.journeys, "Tune for a ship's journeys instead");
  command.option("--sample N", arguments.sample, 1, 1'000'000,
                 "Random journeys in each timing of --journeys (default 300)");
  declare_ship(command);
  command.examples = {"starlane tune sectors/ --min-btn 15 --budget 60",
                      "starlane tune sectors/ --journeys --jump 3 --out scout.toml"};
}

}  // namespace starlane::cli
