#pragma once

#include <cstddef>
#include <span>

#include "starlane/trade/results.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::store {

/// Each world's `count` routes with the most credits; of equals, those found first. A route that
/// both its ends choose is there once. They are in the order of the run.
trade::RouteBatch main_routes(StoredRun& run, std::size_t count);

/// The same for some worlds alone, which reads only their routes.
trade::RouteBatch main_routes(StoredRun& run, std::size_t count, std::span<const WorldId> worlds);

}  // namespace starlane::store
