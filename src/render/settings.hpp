#pragma once

#include "render/options.hpp"
#include "settings/document.hpp"

namespace starlane::render {

Options read_options(const settings::Document& document);

/// `[map.dark]`, whichever theme is chosen.
Theme read_dark_theme(const settings::Document& document);

}  // namespace starlane::render
