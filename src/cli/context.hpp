#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

#include "cli/output/format.hpp"
#include "settings/document.hpp"

namespace starlane::cli {

enum class Exit {
  done = 0,
  negative = 1,  ///< There is no such route, or `check` found errors.
  failed = 2,    ///< Bad usage, bad input or a failed write: throw `Error` to end so.
};

/// What the options common to all commands say.
struct Context {
  std::filesystem::path database = "starlane.db";
  std::optional<std::int64_t> run;
  Format format = Format::table;
  /// The defaults, then `--config`, then `--set`, then the flags that stand for settings.
  settings::Document settings;
  int threads = 0;  ///< 0 means one a core.
};

}  // namespace starlane::cli
