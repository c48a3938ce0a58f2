#pragma once

#include "campaign/maps/drawing.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// A row a file; but `Format::table` sums them up in a few sentences.
void write_map_files(const Output& output, const campaign::WrittenMaps& written);

}  // namespace starlane::report
