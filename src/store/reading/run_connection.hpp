#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>

#include "store/sqlite/database.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// All that it takes to connect to a run.
struct RunAddress {
  RunInfo run;
  std::filesystem::path file;  ///< Empty if the run is in `scratch`.
  SharedScratchFile scratch;
  /// The run that a scratch run followed, if any. It borrows from that one and from its lenders.
  std::shared_ptr<const RunAddress> base;

  /// The stored run that this one is or borrows from. Null if there is none.
  const RunAddress* in_file() const { return holder_of(RunId{0}); }

  /// The one among this run and its lenders whose database has the rows that `owner` wrote.
  const RunAddress* holder_of(RunId owner) const {
    const RunAddress* holder = this;
    while (holder != nullptr && holder->scratch && holder->run.id != owner)
      holder = holder->base.get();
    return holder;
  }
};

/// A connection for reading one run, however long it is kept. It is in a read transaction only
/// during a query, since a transaction keeps the log from restarting and the file from shrinking.
///
/// A run's rows never change once they are committed, and are deleted all at once. So whatever
/// transactions find the run still there see the same rows.
class RunConnection {
 public:
  /// While one lasts, all reads share a transaction, which is quicker and hides the run's deletion.
  /// A reader without write permission may still lose it: see `SnapshotLost`.
  class [[nodiscard]] Snapshot {
   public:
    explicit Snapshot(RunConnection& owner) : owner_(owner) { ++owner_.snapshots_; }
    Snapshot(const Snapshot&) = delete;
    Snapshot& operator=(const Snapshot&) = delete;
    ~Snapshot() { owner_.release(); }

   private:
    RunConnection& owner_;
  };

  RunConnection(const std::filesystem::path& file,
                const std::function<RunInfo(Connection&)>& choose);
  explicit RunConnection(const RunAddress& address);
  RunConnection(const RunConnection&) = delete;
  RunConnection& operator=(const RunConnection&) = delete;

  const RunAddress& address() const { return address_; }
  const RunInfo& run() const { return address_.run; }
  /// Where the rows that `owner` wrote lie. Only within `read`. Throws `Error` of kind `not_found`
  /// if they are borrowed from a run that was deleted.
  Connection& rows_of(RunId owner);
  /// Likewise, but it only makes sure that the stored run which it borrows from is still there.
  void begin_with_stored_lender();

  /// Long reads ask it as they go. It may be assigned another.
  Cancellation& cancellation() { return cancellation_; }

  /// What `query(connection)` gives. Throws `Error` of kind `not_found` if the run was deleted.
  /// If its transaction is lost, `query` is called again in a new one, and may go on where it was.
  auto read(auto query) {
    const Snapshot snapshot(*this);
    return until_undisturbed([&] {
      try {
        if (!has_begun_) begin();
        return query(connection_);
      } catch (const SnapshotLost&) {
        has_begun_ = false;
        throw;
      }
    });
  }

  [[noreturn]] void fail_as_damaged() const { connection_.fail_as_damaged(); }

 private:
  void begin();
  void open_transaction();
  void release() noexcept;

  RunAddress address_;
  Cancellation cancellation_;
  Connection connection_;
  Statement find_run_;
  /// Each is made when it is needed. Its transactions end with ours.
  std::map<const RunAddress*, std::unique_ptr<RunConnection>> lenders_;
  int snapshots_ = 0;
  bool has_begun_ = false;  ///< A transaction is open, and the run was found in it.
};

}  // namespace starlane::store
