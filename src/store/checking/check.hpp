#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>

#include "store/records.hpp"

namespace starlane::store {

/// Reads all of a database: its B-trees, each galaxy against its fingerprint, and each run against
/// the sums of its routes. Damage is listed; any other failure, such as a missing file, is thrown.
/// `progress` is given the runs that are done and their total, and may throw to stop the check.
Checkup check_database(const std::filesystem::path& file,
                       const std::function<void(std::int64_t, std::int64_t)>& progress = {});

}  // namespace starlane::store
