#pragma once

#include "settings/document.hpp"
#include "trade/figures/rules.hpp"

namespace starlane::trade {

FigureRules read_figure_rules(const settings::Document& document);

}  // namespace starlane::trade
