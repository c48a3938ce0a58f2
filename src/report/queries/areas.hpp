#pragma once

#include <span>

#include "campaign/queries/areas.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "report/queries/assets.hpp"

namespace starlane::report {

void write_areas(const Output& output, std::span<const campaign::Area> areas,
                 campaign::Grouping grouping, Focus focus = Focus::trade);

Schema areas_schema();

}  // namespace starlane::report
