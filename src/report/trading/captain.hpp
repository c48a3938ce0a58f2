#pragma once

#include <cstddef>
#include <vector>

#include "campaign/trading/captain.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// For people, a row for each destination and then the load of the one at `shown`; in CSV, those
/// rows; in JSON, each with its load.
void write_ventures(const Output& output, const campaign::Trader& trader,
                    const campaign::PortVisit& visit,
                    const std::vector<campaign::Venture>& ventures, std::size_t shown);

Schema ventures_schema();

}  // namespace starlane::report
