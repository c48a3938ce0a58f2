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

}  // namespace starlane
