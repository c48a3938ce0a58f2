#pragma once

#include <stdexcept>
#include <string>

namespace starlane {

/// What went wrong, for a caller that answers each case in its own way.
enum class ErrorKind {
  usage,      ///< The request contradicts itself, or a value of it is out of range.
  not_found,  ///< No such world, sector, run or file.
  bad_input,  ///< A file or a setting is faulty.
  busy,       ///< Someone else is changing it; the same request may succeed later.
  damaged,    ///< A database holds what no Starlane can have written.
  limit,      ///< The request is sound, but larger than a stated limit.
  system,     ///< The system refused: a failed write, a full disk, an unreachable server.
  cancelled,  ///< The caller asked long work to stop.
};

/// A failure that the user can mend. `what()` is one line that names the cause.
class Error : public std::runtime_error {
 public:
  /// Without a kind, it is `bad_input`.
  using std::runtime_error::runtime_error;
  Error(ErrorKind kind, const std::string& message) : runtime_error(message), kind_(kind) {}

  ErrorKind kind() const { return kind_; }

 private:
  ErrorKind kind_ = ErrorKind::bad_input;
};

}  // namespace starlane
