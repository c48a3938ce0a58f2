#pragma once

#include "settings/document.hpp"
#include "trade/figures/rules.hpp"

namespace starlane::settings {

trade::FigureRules read_figures(const Document& document);

}  // namespace starlane::settings
