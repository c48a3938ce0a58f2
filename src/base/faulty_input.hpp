#pragma once

#include <string>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"

namespace starlane {

/// Input with several faults, all of which the user should hear of at once.
class FaultyInput : public Error {
 public:
  /// `message` sums them up.
  FaultyInput(const std::string& message, std::vector<std::string> faults)
      : Error(ErrorKind::bad_input, message), faults_(std::move(faults)) {}

  /// A line each.
  const std::vector<std::string>& faults() const { return faults_; }

 private:
  std::vector<std::string> faults_;
};

/// Throws one fault as an `Error` of that kind, or several under `summary`. Returns if none.
inline void throw_any_faults(ErrorKind kind, const std::string& summary,
                             std::vector<std::string> faults) {
  if (faults.size() == 1) throw Error(kind, faults.front());
  if (!faults.empty()) throw FaultyInput(summary, std::move(faults));
}

}  // namespace starlane
