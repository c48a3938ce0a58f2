#pragma once

#include "campaign/markets/nearby_markets.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// A row for each market. People also get the cost at the source, and what the figures are of.
void write_nearby_markets(const Output& output, const Galaxy& galaxy, const market::Terms& terms,
                          const campaign::NearbyMarkets& markets);

Schema nearby_markets_schema();

}  // namespace starlane::report
