#pragma once

#include <cstdint>
#include <optional>

#include "api/parameters.hpp"
#include "campaign/runs/access.hpp"
#include "cli/output/console.hpp"
#include "report/document/output.hpp"

namespace starlane::cli {

using api::usage_error;

enum class Exit {
  done = 0,
  negative = 1,  ///< There is no such route, or a check found errors.
  failed = 2,    ///< Bad usage, bad input or a failed write: throw `Error` to end so.
};

/// What the options common to all commands say. The settings are the defaults, then `--config`,
/// then `--set`, then the flags that stand for settings.
struct Shell : campaign::Campaign {
  std::optional<std::int64_t> run;
  bool as_player = false;
  report::Output output{.write = print};
  /// Without the command's own flags: the speed of news does not change with `route --jump`.
  std::optional<campaign::Campaign> without_flags;
  const campaign::Campaign& usual() const { return without_flags ? *without_flags : *this; }

  /// The run that `--run` names, if it was given.
  std::optional<campaign::RunId> chosen_run() const {
    return run ? std::optional(campaign::run_id(*run)) : std::nullopt;
  }

  /// That run, or else the latest finished one. If there are several, it says which that is.
  campaign::Run open_chosen_run() const;
};

}  // namespace starlane::cli
