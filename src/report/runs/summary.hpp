#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "campaign/runs/computation.hpp"
#include "report/document/page.hpp"

namespace starlane::report {

/// The totals of a run that was just computed, as JSON or CSV.
void write_run_totals(const Output& output, const campaign::FinishedRun& run);

/// The same for people, with the busiest ports. Returns the label of the busiest, if any two worlds
/// trade.
std::optional<std::string> write_run_summary(Page& page, const campaign::FinishedRun& run,
                                             const std::filesystem::path& database);

}  // namespace starlane::report
