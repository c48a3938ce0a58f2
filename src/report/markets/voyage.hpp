#pragma once

#include <string>
#include <vector>

#include "campaign/markets/voyage.hpp"
#include "report/document/schema.hpp"
#include "report/markets/ledger.hpp"
#include "report/remedies.hpp"

namespace starlane::report {

/// Why a plan has no voyage although a route joins its waypoints, and what would help.
Suggestions explain_no_voyage(const Output& output, const campaign::VoyagePlan& plan);

/// For people, the ledger beside the other ways; in CSV, the ledger; in JSON, a journey with more
/// keys. If there is no voyage, only JSON says anything: `advice`.
void write_voyage(const LedgerWriter& writer, const campaign::VoyagePlan& plan,
                  const Suggestions& advice);

Schema voyage_schema();

}  // namespace starlane::report
