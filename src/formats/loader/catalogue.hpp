#pragma once

#include <vector>

#include "formats/loader/input_files.hpp"
#include "formats/loader/source.hpp"

namespace starlane::formats {

/// Works out which sectors the files make: what indexes list, then each remaining world list with
/// the metadata that shares its stem or its name. Tells `diagnostics` of the files left over.
std::vector<Source> catalogue(InputFiles& files, std::vector<Diagnostic>& diagnostics);

}  // namespace starlane::formats
