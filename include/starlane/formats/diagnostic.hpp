#pragma once

#include <string>
#include <string_view>

namespace starlane::formats {

enum class Severity {
  note,     ///< Nothing is wrong, such as a README that was passed over.
  warning,  ///< It was read, but perhaps not as its author meant.
  error,
};

/// One finding about an input file.
struct Diagnostic {
  Severity severity = Severity::error;
  std::string file;     ///< Empty if it concerns no one file.
  int line = 0;         ///< From 1; 0 if it concerns no one line.
  std::string message;  ///< What is wrong, and how to mend it.
  friend bool operator==(const Diagnostic&, const Diagnostic&) = default;
};

std::string_view to_string(Severity severity);

/// "file:line: error: message", on one line.
std::string to_string(const Diagnostic& diagnostic);

}  // namespace starlane::formats
