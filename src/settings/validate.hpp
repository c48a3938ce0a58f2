#pragma once

#include "settings/document.hpp"

namespace starlane::settings {

/// Reads every topic, so that a bad value is reported whichever command runs. Throws `Error`.
void validate(const Document& document);

}  // namespace starlane::settings
