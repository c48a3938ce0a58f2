#pragma once

#include <span>

#include "campaign/queries/areas.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

void write_areas(const Output& output, std::span<const campaign::Area> areas,
                 campaign::Grouping grouping);

}  // namespace starlane::report
