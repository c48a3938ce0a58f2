#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "wiki/templates/sources.hpp"

namespace starlane::wiki {

/// A tag such as `<%population.millions%>`, and the text before it.
struct Tag {
  enum class Kind { value, section, inverted_section, section_end };

  std::string text_before;
  Kind kind = Kind::value;
  std::vector<std::string> path;  ///< Its name, split at the dots.
  std::string place;              ///< Such as "summary.mustache, line 3".
};

/// A template with what it includes written out, and without its comments and the lines that hold
/// only a section's tag. Its sections are balanced, and its length and depth are within limits.
struct Expansion {
  std::vector<Tag> tags;
  std::string last_text;
  std::set<std::string> templates;  ///< All that went into it.
};

/// Throws `Error` with the place of the fault.
Expansion expand(const Sources& sources, std::string_view name);

}  // namespace starlane::wiki
