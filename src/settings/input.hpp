#pragma once

#include "settings/document.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::settings {

formats::LoadOptions read_input(const Document& document);

}  // namespace starlane::settings
