#pragma once

#include "campaign/markets/outlets.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// A row for each outlet. People also get the cost at the source, and what the figures are of.
void write_outlets(const Output& output, const Galaxy& galaxy, const market::Terms& terms,
                   const campaign::Outlets& outlets);

}  // namespace starlane::report
