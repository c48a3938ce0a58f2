#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <utility>
#include <vector>

#include "store/tables/runs.hpp"

namespace starlane::store {

/// Tells which runs a database holds now, while others add and delete runs, or the file itself.
/// It keeps its connection, since opening one takes longer than planning a journey.
class RunWatch {
 public:
  explicit RunWatch(std::filesystem::path file) : file_(std::move(file)) {}

  /// Run `id`, or else the latest finished one. None if there is no database, or no such finished
  /// run. Throws `Error` if the file is not a sound database.
  std::optional<RunInfo> finished_run(std::optional<RunId> id);

  /// It differs whenever anything in the database may have changed, and is 0 while there is none.
  std::int64_t revision();

 private:
  using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

  void refresh();

  std::filesystem::path file_;
  Stamp stamp_;  ///< Of the file when it was opened. Another file in its place has another.
  std::optional<Connection> connection_;
  std::optional<std::int64_t> data_version_;  ///< Of `runs_`; SQLite counts it by connection.
  std::vector<RunInfo> runs_;
  std::int64_t revision_ = 0;
};

}  // namespace starlane::store
