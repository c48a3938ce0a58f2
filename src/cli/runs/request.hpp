#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/context.hpp"
#include "cli/input.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "store/tables/runs.hpp"

namespace starlane::cli {

struct TradeArguments {
  Input input;
  std::vector<std::string> close;
  std::optional<std::string> label;
  bool resume = false;
};

/// A run to compute.
struct RunRequest {
  Galaxy galaxy;
  store::RunPlan plan;
  double read_seconds = 0;
};

/// If a new run starts from that of `--run`, puts that one's rules in place of the defaults.
void take_over_rules(const TradeArguments& arguments, Context& context);

/// With `--run`, it takes over that run's galaxy and closed worlds.
RunRequest new_request(const TradeArguments& arguments, const Context& context);

/// What `run` was started with. Throws `Error` if the command line says otherwise. With inputs it
/// has to say everything again; without, it may leave out the rules and the closed worlds.
RunRequest resumed_request(const TradeArguments& arguments, const Context& context,
                           store::Connection& connection, const store::RunInfo& run);

}  // namespace starlane::cli
