#pragma once

#include "server/options.hpp"
#include "settings/document.hpp"

namespace starlane::server {

Options read_options(const settings::Document& document);

}  // namespace starlane::server
