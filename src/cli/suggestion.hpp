#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "cli/context.hpp"

namespace starlane::cli {

/// A command line to suggest: `starlane`, then `words`, then `--run` and `--db` as needed.
std::string suggestion(const Context& context, std::string_view words,
                       std::optional<std::int64_t> run = {});

/// `word` as a shell reads it back.
std::string shell_word(std::string_view word);

}  // namespace starlane::cli
