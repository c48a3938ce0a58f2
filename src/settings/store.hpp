#pragma once

#include "settings/document.hpp"
#include "store/options.hpp"

namespace starlane::settings {

store::Options read_store(const Document& document);

}  // namespace starlane::settings
