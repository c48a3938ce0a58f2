#pragma once

#include "server/options.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

server::Options read_serve(const Document& document);

}  // namespace starlane::settings
