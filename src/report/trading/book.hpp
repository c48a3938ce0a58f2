#pragma once

#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "settings/document.hpp"

namespace starlane::report {

/// The goods as they are written, and the keys of the other tables that are not the built-in ones.
/// Its CSV can be edited and loaded again.
void write_book(const Output& output, const settings::Document& settings);

Schema book_schema();

}  // namespace starlane::report
