#include "text/toml_depth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "starlane/base/error.hpp"

namespace starlane::text {
namespace {

/// The index of the last character of the string that opens at `start`. One that is never closed
/// takes the rest of the text, which is safe: the parser stops at it.
std::size_t end_of_toml_string(std::string_view toml, std::size_t start) {
  const char quote = toml[start];
  const std::string triple(3, quote);
  const bool multiline = toml.substr(start, 3) == triple;
  for (std::size_t at = start + (multiline ? 3 : 1); at < toml.size(); ++at) {
    if (quote == '"' && toml[at] == '\\') {
      ++at;
    } else if (!multiline && toml[at] == quote) {
      return at;
    } else if (multiline && toml.substr(at, 3) == triple) {
      // The string itself may end with quotes.
      return std::min(toml.find_first_not_of(quote, at), toml.size()) - 1;
    }
  }
  return toml.size() - 1;
}

[[noreturn]] void throw_too_deep(std::string_view toml, std::size_t at, std::string_view source) {
  const bool has_lines = toml.find('\n') != std::string_view::npos;
  const auto line = 1 + std::ranges::count(toml.substr(0, at), '\n');
  throw Error(ErrorKind::limit,
              fmt::format("{}{}: nested too deeply: a key's dots and the brackets around it "
                          "may number {} at most",
                          source, has_lines ? fmt::format(":{}", line) : "", most_toml_levels));
}

}  // namespace

// A table's header and a key below it are counted apart, so a document that passes is at most a
// few times deeper than the limit.
void expect_shallow_toml(std::string_view toml, std::string_view source) {
  std::vector<int> enclosing{0};  // The depth just inside each open bracket.
  int depth = 0;
  for (std::size_t at = 0; at < toml.size(); ++at) {
    switch (toml[at]) {
      case '"':
      case '\'':
        at = end_of_toml_string(toml, at);
        break;
      case '#':
        at = std::min(toml.find('\n', at), toml.size()) - 1;
        break;
      case '.':
        ++depth;
        break;
      case '[':
      case '{':
        enclosing.push_back(++depth);
        break;
      case ']':
      case '}':
        if (enclosing.size() > 1) enclosing.pop_back();
        [[fallthrough]];
      case ',':
      case '\n':
        depth = enclosing.back();
        break;
      default:
        break;
    }
    if (depth > most_toml_levels) throw_too_deep(toml, at, source);
  }
}

}  // namespace starlane::text
