#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/command.hpp"
#include "cli/context.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::cli {

/// The sector files that a command was given.
struct Input {
  std::vector<std::filesystem::path> paths;
  std::optional<std::filesystem::path> sector_list;
  std::vector<std::string> sectors;

  /// The option that chose among the sectors; empty if none did.
  std::string_view selection() const {
    return sector_list ? "--sectors" : sectors.empty() ? "" : "--sector";
  }
  bool empty() const { return paths.empty() && selection().empty(); }
};

/// Adds the inputs under `usage`, "INPUT" or "--input PATH", with `--sector`, `--sectors` and
/// `--skip-bad-lines`.
Parameter& define_input(Command& command, Input& input, std::string_view usage = "INPUT");

formats::LoadOptions load_options(const Input& input, const Context& context);

/// The galaxy in the inputs, or the sample if there are none. Sums up warnings on standard error,
/// and throws `Error` with the first error.
Galaxy load_galaxy(const Input& input, const Context& context);

}  // namespace starlane::cli
