#pragma once

#include <string>

#include "settings/document.hpp"

namespace starlane::report {

inline std::string read_world_page_pattern(const settings::Document& document) {
  std::string pattern = document.text("wiki.world_page");
  if (pattern.find("{name}") == std::string::npos && pattern.find("{hex}") == std::string::npos) {
    document.reject("wiki.world_page", "must hold {name} or {hex}");
  }
  return pattern;
}

/// `wiki.world_page` if worlds are to be linked, and else nothing.
inline std::string read_world_page(const settings::Document& document) {
  const std::string pattern = read_world_page_pattern(document);
  return document.flag("wiki.links") ? pattern : "";
}

}  // namespace starlane::report
