#pragma once

#include "settings/document.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::trade {

Rules read_rules(const settings::Document& document);

}  // namespace starlane::trade
