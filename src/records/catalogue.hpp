#pragma once

#include <cstdint>
#include <vector>

#include "records/run_info.hpp"
#include "records/secrets.hpp"

namespace starlane::records {

/// The runs and the secrets of a database at one moment.
struct Catalogue {
  std::vector<RunInfo> runs;  ///< Oldest first.
  Secrets secrets;
  /// Of two catalogues from one watch, it is equal only if their secret worlds are.
  std::int64_t revision = 0;
};

}  // namespace starlane::records
