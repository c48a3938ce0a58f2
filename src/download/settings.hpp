#pragma once

#include "download/options.hpp"
#include "settings/document.hpp"

namespace starlane::download {

Options read_options(const settings::Document& document);

}  // namespace starlane::download
