#pragma once

#include <optional>

#include "comms/network.hpp"
#include "report/document/output.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::report {

enum class NetworkTable { polities, links, worlds, unjoined };

/// Without a choice of one table, JSON has them all, CSV has the links, and people get a summary.
void write_networks(const Output& output, const store::StoredRun& run,
                    const comms::Networks& networks, std::optional<NetworkTable> table = {});

}  // namespace starlane::report
