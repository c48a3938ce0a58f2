#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

#include "comms/network.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/reading/route_reader.hpp"
#include "store/reading/run_connection.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// A finished run, open for reading by one thread at a time. It may be kept for hours, and holds
/// up no writer between queries. Once the run is deleted, whatever reads the database throws
/// `Error` of kind `not_found`.
class StoredRun {
 public:
  /// Opens run `id`, or else the latest finished one. Throws `Error` if there is none.
  explicit StoredRun(const std::filesystem::path& file, std::optional<RunId> id = {});
  /// The finished run of a scratch database, with its galaxy and results, and the run whose rows it
  /// shares, if any. Its routes can be read only while that one stays in its database.
  StoredRun(const SharedScratchFile& scratch, Galaxy galaxy, trade::Results results,
            const StoredRun* followed);
  StoredRun(StoredRun&& other) noexcept;
  ~StoredRun();

  /// The same run for another thread. It shares all that never changes, and connects when it first
  /// reads. This may be called while another thread reads.
  StoredRun another_reader() const;

  /// The same, but it does not keep the galaxy in memory, and must not be asked for it.
  StoredRun reader_without_galaxy() const;

  const RunInfo& info() const;
  /// The number that users know it by; 0 in a scratch database.
  RunId number() const { return is_scratch(info().id) ? RunId{0} : info().id; }
  /// The stored run that this one is, or borrows rows from.
  std::optional<RunId> run_in_file() const;
  /// How many scratch runs it may borrow rows from, each of which it keeps alive.
  int scratch_lenders() const {
    return is_scratch(info().id) ? static_cast<int>(info().id.value - first_scratch_run.value) : 0;
  }
  /// Whether both may have routes in the same rows.
  bool shares_a_file_with(const StoredRun& other) const;
  const Gazetteer& gazetteer() const;
  /// Read when it is first asked for.
  const Galaxy& galaxy() const;
  /// Saves memory if the two galaxies are equal. Call it before anything refers to this one's.
  void share_equal_galaxy(const StoredRun& other);
  /// Whether `other` is its galaxy, in all that the database keeps of it.
  bool is_on(const Galaxy& other) const;
  /// It lasts until `disconnect`.
  RouteReader& routes();

  /// Makes several calls one query, which the run's deletion does not cut short.
  RunConnection::Snapshot snapshot() const { return RunConnection::Snapshot(source()); }
  /// Begins the transactions of a snapshot at once. Throws `Error` of kind `not_found` if the run,
  /// or the one that it borrows from, is gone.
  void begin_reading();
  /// Long reads ask it as they go. It lasts until `disconnect`.
  Cancellation& cancellation() { return source().cancellation(); }

  /// Readers that connect from now on read the rows of `copy`, a scratch run with the same results.
  void adopt_rows_of(const StoredRun& copy);
  /// It connects again when it next reads. No snapshot may be open.
  void disconnect();

  /// Read when any of the run's readers first asks for them.
  std::shared_ptr<const trade::Results> shared_results();
  /// These keep nothing in memory that was not there.
  trade::Results results();
  std::vector<trade::LinkTrade> links();
  /// Nothing if it is damaged.
  std::optional<trade::PairLog> pair_log();
  /// Unlike all else, these two may differ from one query to the next.
  comms::Networks networks();
  std::optional<std::int64_t> networks_checksum();

 private:
  struct Shared;
  struct SharedGalaxy;
  struct Rows;

  StoredRun(std::shared_ptr<Shared> shared, std::shared_ptr<SharedGalaxy> galaxy);
  std::shared_ptr<const Rows> latest_rows() const;
  std::shared_ptr<const trade::Results> known_results() const;
  RunConnection& source() const;

  std::shared_ptr<Shared> shared_;
  std::shared_ptr<SharedGalaxy> galaxy_;
  mutable std::shared_ptr<const Rows> rows_;  ///< Those that `source_` reads.
  mutable std::unique_ptr<RunConnection> source_;
  std::unique_ptr<RouteReader> routes_;
};

}  // namespace starlane::store
