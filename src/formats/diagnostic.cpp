#include "starlane/formats/diagnostic.hpp"

#include <fmt/core.h>

#include <array>

#include "formats/line_diagnostic.hpp"

namespace starlane::formats {

std::string_view to_string(Severity severity) {
  constexpr std::array names{"note", "warning", "error"};
  return names.at(static_cast<std::size_t>(severity));
}

std::string to_string(const Diagnostic& diagnostic) {
  return fmt::format("{}{}: {}", place_prefix(diagnostic), to_string(diagnostic.severity),
                     diagnostic.message);
}

std::string place_prefix(const Diagnostic& diagnostic) {
  if (diagnostic.file.empty()) return "";
  if (diagnostic.line == 0) return diagnostic.file + ": ";
  return fmt::format("{}:{}: ", diagnostic.file, diagnostic.line);
}

}  // namespace starlane::formats
