#include "formats/line_diagnostic.hpp"

#include <fmt/core.h>

#include <utility>

#include "formats/limits.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {

void add_diagnostic(LineDiagnostics& diagnostics, LineDiagnostic diagnostic) {
  if (diagnostics.size() == max_faulty_lines) {
    throw Error(
        ErrorKind::limit,
        fmt::format("it has more than the limit of {} faulty lines, first line {}: {}",
                    max_faulty_lines, diagnostics.front().line, diagnostics.front().message));
  }
  diagnostics.push_back(std::move(diagnostic));
}

}  // namespace starlane::formats
