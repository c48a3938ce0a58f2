#pragma once

#include "campaign/runs/check.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// A database's faults, and which of its runs are sound.
void write_checkup(const Output& output, const campaign::Checkup& checkup);

}  // namespace starlane::report
