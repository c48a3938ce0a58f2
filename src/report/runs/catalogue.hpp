#pragma once

#include <span>
#include <string>

#include "campaign/runs/catalogue.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

void write_runs(const Output& output, std::span<const campaign::RunEntry> runs);

/// The TOML as it is, or in JSON under the key `scenario`.
void write_scenario(const Output& output, const std::string& toml);

/// As a table in the given format; but `Format::table` gives TOML that can be read as settings.
void write_rules(const Output& output, const campaign::RunInfo& run);

Schema runs_schema();

}  // namespace starlane::report
