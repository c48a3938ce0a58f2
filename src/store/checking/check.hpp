#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "store/tables/keys.hpp"

namespace starlane::store {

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

/// Reads all of a database: its B-trees, each galaxy against its fingerprint, and each run against
/// the sums of its routes. Damage is listed; any other failure, such as a missing file, is thrown.
/// `progress` is given the runs that are done and their total, and may throw to stop the check.
Checkup check_database(const std::filesystem::path& file,
                       const std::function<void(std::int64_t, std::int64_t)>& progress = {});

}  // namespace starlane::store
