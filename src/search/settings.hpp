#pragma once

#include "settings/document.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

Options read_options(const settings::Document& document);

}  // namespace starlane::search
