#pragma once

#include <cstdint>
#include <optional>

#include "comms/network.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// None if no networks are stored with the run. Read them in one transaction, as they may change.
comms::Networks read_networks(Connection& connection, const RunInfo& run);

/// It changes when they do, and is quicker to read.
std::optional<std::int64_t> read_networks_checksum(Connection& connection, RunId run);

/// Makes `networks` all that the run has. Call it in a transaction.
void replace_networks(Connection& connection, RunId run, const comms::Networks& networks);

}  // namespace starlane::store
