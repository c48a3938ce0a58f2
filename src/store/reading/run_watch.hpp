#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <utility>

#include "records/catalogue.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// Tells which runs and secrets a database holds now, while others change them, or replace the file
/// itself. It keeps its connection, since opening one takes longer than planning a journey.
class RunWatch {
 public:
  explicit RunWatch(std::filesystem::path file) : file_(std::move(file)) {}

  /// Empty if there is no database. Throws `Error` if the file is not a sound database.
  std::shared_ptr<const records::Catalogue> catalogue();

  /// It differs whenever anything in the database may have changed, and is 0 while there is none.
  std::int64_t revision();

 private:
  using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

  void refresh();
  void take(records::Catalogue fresh);

  std::filesystem::path file_;
  Stamp stamp_;  ///< Of the file when it was opened. Another file in its place has another.
  std::optional<Connection> connection_;
  std::optional<std::int64_t> data_version_;  ///< Of `catalogue_`; SQLite counts it by connection.
  std::shared_ptr<const records::Catalogue> catalogue_ = std::make_shared<records::Catalogue>();
  std::int64_t revision_ = 0;
};

}  // namespace starlane::store
