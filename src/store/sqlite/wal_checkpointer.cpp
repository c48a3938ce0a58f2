#include "store/sqlite/wal_checkpointer.hpp"

#include <fmt/core.h>

#include <utility>

#include "starlane/base/error.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::store {

WalCheckpointer::WalCheckpointer(std::filesystem::path file, Connection& writer)
    : file_(std::move(file)) {
  writer.execute(fmt::format("PRAGMA wal_autocheckpoint = {}",
                             long_log_bytes / writer.integer("PRAGMA page_size")));
}

void WalCheckpointer::fold_soon() {
  queue_.push([this] { fold(); });
}

void WalCheckpointer::fold() {
  try {
    if (!connection_) connection_ = open_database(file_, Access::update);
    connection_->execute("PRAGMA wal_checkpoint(PASSIVE)");
  } catch (const Error&) {
    // The rows are safe in the log. If the disk is at fault, the writer's next commit will say so.
    connection_.reset();
  }
}

}  // namespace starlane::store
