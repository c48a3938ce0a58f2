#pragma once

#include "campaign/journeys/reach.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// A row a world. People get a heading too.
void write_reach(const Output& output, const Galaxy& galaxy, const campaign::Reach& reach);

Schema reach_schema();

}  // namespace starlane::report
