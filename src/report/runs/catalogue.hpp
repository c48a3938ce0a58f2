#pragma once

#include <span>

#include "campaign/runs/catalogue.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

void write_runs(const Output& output, std::span<const campaign::RunEntry> runs);

/// As a table in the given format; but `Format::table` gives TOML that can be read as settings.
void write_rules(const Output& output, const store::RunInfo& run);

}  // namespace starlane::report
