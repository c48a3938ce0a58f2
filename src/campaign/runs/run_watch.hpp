#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

#include "campaign/records.hpp"
#include "records/catalogue.hpp"

namespace starlane::campaign {

using records::Catalogue;

/// Tells quickly which runs and secrets a database holds now, while others change them, or replace
/// the file itself. One serves one thread at a time.
class RunWatch {
 public:
  explicit RunWatch(std::filesystem::path database);
  ~RunWatch();

  /// Empty if there is no database. Throws `Error` if the file is not a sound database.
  std::shared_ptr<const Catalogue> catalogue();

  /// It differs whenever anything in the database may have changed.
  std::int64_t revision();

 private:
  class Storage;
  std::unique_ptr<Storage> storage_;
};

}  // namespace starlane::campaign
