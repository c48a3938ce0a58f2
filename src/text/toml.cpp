#include "text/toml.hpp"

#include <fmt/core.h>

#include "starlane/base/error.hpp"
#include "text/toml_depth.hpp"

namespace starlane::text {
namespace {

/// Most of the faults in a file that was typed by hand are missing quotes. One that was pasted may
/// bring along the marks of the page that it came from.
std::string_view advice_on(std::string_view fault) {
  if (fault.find(R"(saw '\u00A0')") != std::string_view::npos) {
    return "; that is a no-break space, so type a plain one in its place";
  }
  if (fault.find("saw '`'") != std::string_view::npos) return "; leave out Markdown's backticks";
  if (fault.find("expected '='") != std::string_view::npos) {
    return R"(; write key = value, and a key with spaces as "My Key")";
  }
  if (fault.find("parsing date") != std::string_view::npos) {
    return R"(; write a date as DAY-YEAR in quotes, as in "187-1107")";
  }
  if (fault.find("value type") != std::string_view::npos) {
    return R"(; write text as "text", and a list as [1, 2])";
  }
  return {};
}

}  // namespace

toml::table parse_toml_table(std::string_view toml, std::string_view source) {
  expect_shallow_toml(toml, source);
  try {
    return toml::parse(toml);
  } catch (const toml::parse_error& error) {
    throw Error(fmt::format("{}:{}: not valid TOML: {}{}", source, error.source().begin.line,
                            error.description(), advice_on(error.description())));
  }
}

}  // namespace starlane::text
