#include "formats/faults.hpp"

#include <fmt/core.h>

#include <utility>

#include "formats/limits.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {

void add_fault(Faults& faults, Fault fault) {
  if (faults.size() == max_faulty_lines) {
    throw Error(ErrorKind::limit,
                fmt::format("it has more than the limit of {} faulty lines, first line {}: {}",
                            max_faulty_lines, faults.front().line, faults.front().message));
  }
  faults.push_back(std::move(fault));
}

}  // namespace starlane::formats
