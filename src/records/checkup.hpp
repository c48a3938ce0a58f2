#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "records/ids.hpp"

namespace starlane::records {

struct Defect {
  std::optional<RunId> run;  ///< None if it concerns the file as a whole.
  std::string message;

  friend bool operator==(const Defect&, const Defect&) = default;
};

struct Checkup {
  std::int64_t runs = 0;
  std::int64_t sound_runs = 0;  ///< Those that no fault names.
  std::vector<Defect> faults;   ///< The file's first, and then by run.
};

}  // namespace starlane::records
