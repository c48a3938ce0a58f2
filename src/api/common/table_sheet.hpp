#pragma once

#include <string>
#include <vector>

#include "api/common/sheet.hpp"
#include "report/document/section.hpp"

namespace starlane::api {

/// Sets the columns that people see on one page, and writes or sends that as the request says.
void print_sections(const SheetRequest& request, Context& context, const std::string& title,
                    const std::vector<std::string>& lines, const report::Sections& sections);

}  // namespace starlane::api
