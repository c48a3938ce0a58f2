#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "campaign/markets/circuits.hpp"
#include "report/document/schema.hpp"
#include "report/markets/ledger.hpp"

namespace starlane::report {

/// For people, a row a circuit and then the ledger of the one at `shown`; in CSV, those rows; in
/// JSON, each whole.
void write_circuits(const LedgerWriter& writer, const campaign::CircuitPlan& plan,
                    std::size_t shown = 0);

/// "Cr 103,000 a week: Cr 412,000 net in 4 jumps, 7 parsecs, 4 weeks"
std::string circuit_totals(const LedgerWriter& writer, const market::Circuit& circuit);

/// What the plan lacks, if it has no circuit or the search ran out of effort.
std::optional<std::string> shortfall_of(const LedgerWriter& writer,
                                        const campaign::CircuitPlan& plan);

Schema circuits_schema();

}  // namespace starlane::report
