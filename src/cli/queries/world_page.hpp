#pragma once

#include <cstdint>
#include <optional>

#include "cli/context.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::cli {

/// A world's profile, trade and partners. Without a limit, people see ten partners and JSON has
/// all; CSV is the world's row alone.
void print_world_page(const Context& context, store::StoredRun& run, WorldId world,
                      std::optional<std::int64_t> partner_limit);

}  // namespace starlane::cli
