#pragma once

#include "settings/document.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::settings {

trade::Rules read_rules(const Document& document);

}  // namespace starlane::settings
