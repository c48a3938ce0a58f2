#pragma once

#include "comms/rules.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

comms::Rules read_comms(const Document& document);
comms::Pace read_pace(const Document& document);

}  // namespace starlane::settings
