#pragma once

#include "settings/document.hpp"

namespace starlane::campaign {

/// Calls the reader of every part that a campaign uses, so that a bad value is reported whichever
/// question is asked. Throws `Error`.
void validate_settings(const settings::Document& document);

}  // namespace starlane::campaign
