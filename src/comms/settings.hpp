#pragma once

#include "comms/rules.hpp"
#include "settings/document.hpp"

namespace starlane::comms {

Rules read_rules(const settings::Document& document);
Pace read_pace(const settings::Document& document);

}  // namespace starlane::comms
