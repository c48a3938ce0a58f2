#pragma once

#include <list>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/state/cache.hpp"
#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/runs/recipe.hpp"
#include "campaign/runs/run.hpp"
#include "galaxy/world_names.hpp"

namespace starlane::api {

/// The galaxy that ships see, with the names in it. Threads may share it.
struct Geography {
  /// `source` is a run or a galaxy, and must outlive it. A run comes with its `shipping`.
  Geography(const campaign::Campaign& campaign, const auto& source, bool with_anomalies,
            auto... shipping)
      : space(campaign, source, with_anomalies, shipping...), names(space.galaxy()) {}

  campaign::TravelGalaxy space;
  WorldNames names;
};

/// A stored run, a trial or the sample, as all requests share it. Its galaxy and results are read
/// when they are first needed, and never change. Its routes stay in a database.
class OpenRun {
 public:
  enum class Kind { stored, trial, sample, dated };

  struct Description {
    Kind kind = Kind::stored;
    std::string id;                   ///< What requests name it by.
    std::string title;                ///< Such as "run 2 (After the war)".
    std::optional<std::string> base;  ///< The id of the run that a trial varies.
    std::optional<std::string> root;  ///< As in `TrialStatus`.
  };

  /// A connection to the run's database, for one query. No reader waits for another.
  class Reader {
   public:
    /// Reading stops soon after `observer` wants that. Both must outlive it.
    Reader(const OpenRun& run, campaign::Observer& observer);

    campaign::Run& operator*() const { return *borrowed_; }
    campaign::Run* operator->() const { return borrowed_.get(); }

   private:
    struct GiveBack {
      const OpenRun* lender;
      void operator()(campaign::Run* reader) const;
    };

    std::unique_ptr<campaign::Run, GiveBack> borrowed_;
    campaign::Run::Query query_;
  };

  /// `campaign` and `cache` must outlive it. Without a description, it is a stored run.
  OpenRun(const campaign::Campaign& campaign, Cache& cache, campaign::Run run,
          std::optional<Description> description = {});
  OpenRun(const OpenRun&) = delete;
  OpenRun& operator=(const OpenRun&) = delete;
  ~OpenRun() { cache_.forget_all_under(key_); }

  /// One that has read all that it keeps in memory. Only such a one may serve several threads.
  static std::shared_ptr<OpenRun> to_share(const campaign::Campaign& campaign, Cache& cache,
                                           campaign::Run run,
                                           std::optional<Description> description = {});

  const Description& description() const { return description_; }
  const campaign::Run& stored() const { return stored_; }
  const campaign::RunInfo& info() const { return stored_.info(); }
  const Galaxy& galaxy() const { return stored_.galaxy(); }
  const trade::Results& results() const;
  const traffic::Shipping& shipping() const;
  const Geography& geography(bool with_anomalies = false) const;
  /// For `Recipe::prepared_base`; it is kept for the next what-if. Null if it is of no use.
  std::shared_ptr<const campaign::PreparedBase> prepared_as_base_of(
      const campaign::Recipe& recipe) const;
  /// Throws `Error` unless just one world goes by `name`.
  WorldId find_world(std::string_view name) const;

  /// No other open run has it, before or after.
  const std::string& key() const { return key_; }

  /// As `Cache::get`. The value may refer to this run: it is forgotten when the run ends.
  auto cached(const std::string& topic, auto make) const { return cache_.get(key_ + topic, make); }

 private:
  campaign::Run* borrow() const;

  const campaign::Campaign& campaign_;
  Cache& cache_;
  std::string key_;
  mutable std::mutex mutex_;
  mutable std::list<campaign::Run> readers_;  ///< Under the mutex, like the idle ones.
  mutable std::vector<campaign::Run*> idle_;
  const campaign::Run& stored_;  ///< The first reader.
  Description description_;
  bool is_shared_ = false;
  mutable std::shared_ptr<const trade::Results> results_;
  mutable std::mutex making_shipping_;
  mutable std::shared_ptr<const traffic::Shipping> shipping_;
  mutable std::mutex making_geography_;
  mutable std::optional<Geography> geography_;
  mutable std::once_flag anomalies_added_;
  mutable std::optional<Geography> with_anomalies_;
};

using SharedRun = std::shared_ptr<const OpenRun>;

/// The run that a command names by its number. Throws `Error` if no run can have it.
campaign::RunId stored_run_id(std::string_view number);

}  // namespace starlane::api
