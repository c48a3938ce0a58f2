#pragma once

#include "settings/document.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

LoadOptions read_options(const settings::Document& document);

}  // namespace starlane::formats
