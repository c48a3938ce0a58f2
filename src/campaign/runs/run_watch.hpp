#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>

#include "campaign/records.hpp"

namespace starlane::campaign {

/// Tells quickly which runs a database holds now, while others add and delete runs, or the file
/// itself. One serves one thread at a time.
class RunWatch {
 public:
  explicit RunWatch(std::filesystem::path database);
  ~RunWatch();

  /// Run `id`, or else the latest finished one. None if there is no database, or no such finished
  /// run. Throws `Error` if the file is not a sound database.
  std::optional<RunInfo> finished_run(std::optional<RunId> id);

  /// It differs whenever anything in the database may have changed.
  std::int64_t revision();

 private:
  class Storage;
  std::unique_ptr<Storage> storage_;
};

}  // namespace starlane::campaign
