#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "campaign/journeys/travel_galaxy.hpp"
#include "galaxy/world_names.hpp"
#include "server/state/cache.hpp"

namespace starlane::server {

/// A stored run, a trial or the sample, as all threads share it. Its galaxy and results are in
/// memory and never change. Its routes are in a database, which threads read in turn.
class OpenRun {
 public:
  enum class Kind { stored, trial, sample };

  struct Description {
    Kind kind = Kind::stored;
    std::string id;                   ///< What requests name it by.
    std::string title;                ///< Such as "run 2 (After the war)".
    std::optional<std::string> base;  ///< The id of the run that a trial varies.
  };

  /// The galaxy that ships see, with the names in it.
  struct Chart {
    Chart(const campaign::Campaign& campaign, const campaign::Run& run, bool with_anomalies);

    campaign::TravelGalaxy travel;
    WorldNames names;
  };

  /// `campaign` and `cache` must outlive it.
  OpenRun(const campaign::Campaign& campaign, Cache& cache, Description description,
          campaign::Run run);
  OpenRun(const OpenRun&) = delete;
  OpenRun& operator=(const OpenRun&) = delete;
  ~OpenRun() { cache_.forget_all_under(key_); }

  const Description& description() const { return description_; }
  /// Its `const` functions read no database.
  const campaign::Run& stored() const { return run_; }
  const campaign::RunInfo& info() const { return run_.info(); }
  const Galaxy& galaxy() const { return run_.galaxy(); }
  const trade::Results& results() const { return results_; }
  const Chart& chart(bool with_anomalies = false) const;

  /// What `query(run)` gives, with the database to itself.
  auto read(auto query) const {
    const std::scoped_lock lock(reading_);
    campaign::Observer deaf;
    const campaign::Run::Query reading(run_, deaf);
    return query(run_);
  }

  /// What `query(earlier, this)` gives. They may be the same.
  auto read_after(const OpenRun& earlier, auto query) const {
    if (&earlier == this) return read([&](campaign::Run& run) { return query(run, run); });
    const std::scoped_lock lock(earlier.reading_, reading_);
    return query(earlier.run_, run_);
  }

  /// No other open run has it, before or after.
  const std::string& key() const { return key_; }

  /// As `Cache::get`. The value may refer to this run: it is forgotten when the run ends.
  auto cached(const std::string& topic, auto make) const { return cache_.get(key_ + topic, make); }

 private:
  const campaign::Campaign& campaign_;
  Cache& cache_;
  Description description_;
  std::string key_;
  mutable campaign::Run run_;
  trade::Results results_;
  Chart chart_;
  mutable std::mutex reading_;
  mutable std::once_flag anomalies_added_;
  mutable std::optional<Chart> chart_with_anomalies_;
};

using SharedRun = std::shared_ptr<const OpenRun>;

}  // namespace starlane::server
