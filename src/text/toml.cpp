#include "text/toml.hpp"

#include <fmt/core.h>

#include "starlane/base/error.hpp"
#include "text/toml_depth.hpp"

namespace starlane::text {
namespace {

/// Most of the faults in a file that was typed by hand are missing quotes.
std::string_view quoting_advice(std::string_view fault) {
  if (fault.find("expected '='") != std::string_view::npos) {
    return R"(; write key = value, and a key with spaces as "My Key")";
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
                            error.description(), quoting_advice(error.description())));
  }
}

}  // namespace starlane::text
