#pragma once

#include "render/options.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

render::Options read_map(const Document& document);

/// `[map.dark]`, whichever theme is chosen.
render::Theme read_dark_theme(const Document& document);

}  // namespace starlane::settings
