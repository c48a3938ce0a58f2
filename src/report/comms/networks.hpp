#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "campaign/runs/run.hpp"
#include "comms/network.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

enum class NetworkTable { polities, links, worlds, unjoined };

/// Each with its key in JSON.
std::vector<std::pair<std::string, NetworkTable>> network_tables();

/// Without a choice of one table, JSON has them all, CSV has the links, and people get a summary.
void write_networks(const Output& output, const campaign::Run& run, const comms::Networks& networks,
                    std::optional<NetworkTable> table = {});

Schema networks_schema();

}  // namespace starlane::report
