#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "campaign/observer.hpp"
#include "campaign/records.hpp"
#include "comms/network.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::campaign {

class RunStorage;

/// A finished run, stored or a trial, open for reading. It may be kept for hours, and holds up no
/// writer between queries. Once a stored run is deleted, whatever reads the database throws `Error`
/// of kind `not_found`.
///
/// One thread at a time may use it. Once `galaxy` has been called, others may call its `const`
/// functions meanwhile.
class Run {
 public:
  class Query;

  /// See `open_run` and `compute_trial`.
  explicit Run(std::unique_ptr<RunStorage> storage);
  Run(Run&& other) noexcept;
  Run& operator=(Run&& other) noexcept;
  ~Run();

  /// The same run, for another thread to read at the same time. The two share the galaxy, the
  /// gazetteer and all else that never changes. It opens its own connection when it first reads.
  Run another_reader() const;

  const RunInfo& info() const;
  /// The number that users know it by; 0 for a trial.
  RunId number() const;
  const Gazetteer& gazetteer() const;
  /// Read when any of the run's readers first asks for it.
  const Galaxy& galaxy() const;
  /// Saves memory if the two galaxies are equal. Call it before anything refers to this one's.
  void share_equal_galaxy(const Run& other);

  /// Read when any of the run's readers first asks for them.
  std::shared_ptr<const trade::Results> shared_results();
  /// These keep nothing in memory that was not there.
  trade::Results results();
  std::vector<trade::LinkTrade> links();
  /// Unlike all else, these two may differ from one query to the next.
  comms::Networks networks();
  std::optional<std::int64_t> networks_checksum();

  /// For the use cases alone: see run_storage.hpp.
  RunStorage& storage() { return *storage_; }
  const RunStorage& storage() const { return *storage_; }

 private:
  std::unique_ptr<RunStorage> storage_;
};

/// While it lasts, all reads of a run see one state of the database, even if the run is deleted
/// meanwhile. They throw `Error` of kind `cancelled` soon after the observer wants that. Each use
/// case holds one; a caller needs another only to make several calls one query.
class [[nodiscard]] Run::Query {
 public:
  /// If `run` is a trial whose base was deleted, this first computes it again.
  Query(Run& run, Observer& observer);
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;
  ~Query();

 private:
  class Reading;
  std::unique_ptr<Reading> reading_;
};

}  // namespace starlane::campaign
