#pragma once

#include <map>
#include <string>

#include "settings/document.hpp"

namespace starlane::settings {

/// `[polities]`: the `names` of a `PolityLore`.
inline std::map<std::string, std::string> read_polity_names(const Document& document) {
  std::map<std::string, std::string> names;
  for (const std::string& code : document.names_in("polities")) {
    names[code] = document.text(Document::child("polities", code));
  }
  return names;
}

}  // namespace starlane::settings
