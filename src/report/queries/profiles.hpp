#pragma once

#include <span>

#include "campaign/queries/profiles.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "report/queries/assets.hpp"

namespace starlane::report {

/// Each group's shares are of `all`.
void write_profiles(const Output& output, std::span<const campaign::ProfileGroup> groups,
                    const campaign::FigureSums& all, Focus focus = Focus::trade);

Schema profiles_schema();

}  // namespace starlane::report
