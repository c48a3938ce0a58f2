#include "text/toml_complaint.hpp"

#include <fmt/core.h>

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

std::string toml_complaint(std::string_view file, std::uint32_t line, std::string_view fault) {
  return fmt::format("{}:{}: not valid TOML: {}{}", file, line, fault, quoting_advice(fault));
}

}  // namespace starlane::text
