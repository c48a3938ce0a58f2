#pragma once

#include <stdexcept>

namespace starlane {

/// A failure that the user can mend: bad input, a bad setting, a failed write.
/// `what()` is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace starlane
