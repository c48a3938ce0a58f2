#pragma once

#include <optional>

#include "campaign/runs/run.hpp"
#include "comms/network.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

enum class NetworkTable { polities, links, worlds, unjoined };

/// Without a choice of one table, JSON has them all, CSV has the links, and people get a summary.
void write_networks(const Output& output, const campaign::Run& run, const comms::Networks& networks,
                    std::optional<NetworkTable> table = {});

}  // namespace starlane::report
