#pragma once

#include "campaign/inputs.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// What was read, and what is wrong with it.
void write_findings(const Output& output, const campaign::Findings& findings);

Schema findings_schema();

}  // namespace starlane::report
