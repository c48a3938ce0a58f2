#pragma once

#include <string>

#include "campaign/journeys/reach.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// A row a world. People get a heading too.
void write_reach(const Output& output, const Galaxy& galaxy, const campaign::Reach& reach);

/// "12 worlds within 1 jump of Regina (Spinward Marches 1910), at jump-2"
std::string reach_title(const Galaxy& galaxy, const campaign::Reach& reach);

}  // namespace starlane::report
