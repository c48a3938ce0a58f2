#pragma once

#include <string>
#include <vector>

#include "campaign/markets/voyage.hpp"
#include "report/markets/ledger.hpp"

namespace starlane::report {

/// Why a plan has no voyage although a route joins its waypoints, and what would help.
std::vector<std::string> explain_no_voyage(const Output& output, const campaign::VoyagePlan& plan);

/// For people, the ledger beside the other ways; in CSV, the ledger; in JSON, a journey with more
/// keys. If there is no voyage, only JSON says anything: `advice`.
void write_voyage(const LedgerWriter& writer, const campaign::VoyagePlan& plan,
                  const std::vector<std::string>& advice);

}  // namespace starlane::report
