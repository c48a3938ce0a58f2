#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "starlane/formats/diagnostic.hpp"

namespace starlane::formats {

/// A diagnostic about some text, whose reader does not know what file it came from.
struct LineDiagnostic {
  Severity severity = Severity::error;
  int line = 0;
  std::string message;
  bool skippable = false;  ///< The error spoils only its own line.
};

using LineDiagnostics = std::vector<LineDiagnostic>;

/// Throws `Error` once there are more than anyone would mend.
void add_diagnostic(LineDiagnostics& diagnostics, LineDiagnostic diagnostic);

/// Thrown while a line is read, and caught where the line's number is known.
class BadLine : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// "file:line: ", or as much of it as there is.
std::string place_prefix(const Diagnostic& diagnostic);

}  // namespace starlane::formats
