#pragma once

#include <string>

#include "store/sqlite/writer_lock.hpp"

namespace starlane::store {

/// A database that is put together out of sight, to be handed on as bytes.
class NewDatabase {
 public:
  NewDatabase();

  LockedDatabase& locked() { return database_; }
  Connection& connection() { return database_.connection; }

  /// Its file, without pair logs and without the times of its runs. Equal rows give equal bytes,
  /// however and whenever they were written.
  std::string finish();

 private:
  LockedDatabase database_;
};

}  // namespace starlane::store
