#pragma once

#include <vector>

#include "formats/loader/input_files.hpp"
#include "formats/loader/source.hpp"

namespace starlane::formats {

/// Whether `file` is a milieu index that refers to other files.
bool lists_files(const InputFile& file);

/// A source for each entry of `indexes` that has a data file. Reads the files they refer to.
std::vector<Source> sources_in(const std::vector<InputFile*>& indexes, InputFiles& files);

}  // namespace starlane::formats
