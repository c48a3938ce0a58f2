#pragma once

#include "render/options.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

render::Options read_map(const Document& document);

}  // namespace starlane::settings
