#pragma once

#include "settings/document.hpp"

namespace starlane::settings {

/// `system.threads`, where 0 means one a core.
inline int read_threads(const Document& document) {
  return document.integer("system.threads", 0, 1024);
}

}  // namespace starlane::settings
