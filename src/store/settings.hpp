#pragma once

#include "settings/document.hpp"
#include "store/options.hpp"

namespace starlane::store {

Options read_options(const settings::Document& document);

}  // namespace starlane::store
