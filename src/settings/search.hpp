#pragma once

#include "settings/document.hpp"
#include "starlane/search/options.hpp"

namespace starlane::settings {

search::Options read_search(const Document& document);

}  // namespace starlane::settings
