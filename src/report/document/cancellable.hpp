#pragma once

#include <string_view>
#include <utility>

#include "campaign/observer.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// `output`, but writing to it throws `Error` of kind `cancelled` once `observer` wants that. A
/// table asks after each 64 KB. `observer` must outlive the result, and is asked from whichever
/// thread writes.
inline Output cancellable(Output output, campaign::Observer& observer) {
  output.write = [write = std::move(output.write), &observer](std::string_view text) {
    observer.stop_if_cancelled();
    write(text);
  };
  return output;
}

}  // namespace starlane::report
