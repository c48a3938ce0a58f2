#include "store/sqlite/wal_checkpointer.hpp"

#include <fmt/core.h>

#include <cassert>
#include <utility>

#include "starlane/base/error.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::store {

WalCheckpointer::WalCheckpointer(std::filesystem::path file, Connection& writer)
    : file_(std::move(file)), waits_for_disk_(writer.waits_for_disk()) {
  assert(!writer.in_transaction());  // Or SQLite would ignore `cache_spill`.
  writer.execute(fmt::format("PRAGMA cache_spill = OFF; PRAGMA wal_autocheckpoint = {}",
                             long_log_bytes / writer.integer("PRAGMA page_size")));
}

void WalCheckpointer::commit(Transaction& transaction) {
  queue_.drain();
  transaction.commit();
}

void WalCheckpointer::checkpoint_soon() {
  queue_.push([this] { checkpoint(); });
}

void WalCheckpointer::checkpoint() {
  try {
    if (!connection_) connection_ = open_database(file_, Access::update);
    if (!waits_for_disk_) connection_->execute("PRAGMA synchronous = OFF");
    connection_->execute("PRAGMA wal_checkpoint(PASSIVE)");
    // The log need never reach the disk then, but the file is not all left to the end.
    if (!waits_for_disk_) connection_->flush_file();
  } catch (const Error&) {
    // The rows are safe in the log. If the disk is at fault, the writer's next commit will say so.
    connection_.reset();
  }
}

}  // namespace starlane::store
