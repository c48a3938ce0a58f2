#pragma once

#include <cstddef>
#include <cstdint>
#include <list>
#include <memory>
#include <mutex>
#include <string>

#include "api/state/open_run.hpp"
#include "campaign/runs/run_watch.hpp"
#include "campaign/secrets/secrets.hpp"
#include "campaign/timeline/dated_recipe.hpp"
#include "campaign/timeline/stored_timeline.hpp"

namespace starlane::api {

/// What a campaign's database says of time, at one moment.
struct Annals {
  campaign::CampaignState state;
  campaign::StoredTimeline timeline;
  /// The id of the run that its events change: its own, or the latest if that is gone.
  std::string run;
  std::int64_t edition = 0;  ///< It differs whenever the timeline does.
  /// The same run as the players call it. A timeline on a private run is none to them.
  std::string players_run;
  bool is_on_private_run = false;
  campaign::PlayersView players_view = campaign::PlayersView::as_stored;
};

/// The stored timeline as it is at this moment, and the runs of its dates. Each of those is
/// computed when it is first asked for, following the nearest so far. Any thread may call it.
class DatedRuns {
 public:
  /// Who asks: a command has no sample run, and asks once.
  enum class User { command, clients };

  /// `campaign` has no request's settings, which must not change how fast news is. It and `cache`
  /// must outlive this. The runs that are held take about `capacity` bytes.
  DatedRuns(const campaign::Campaign& campaign, Cache& cache, User user, std::size_t capacity);

  const campaign::Campaign& campaign() const { return campaign_; }

  std::shared_ptr<const Annals> annals();

  /// `base` itself if there are no events. Equal events give the same run while that is held.
  SharedRun after(const SharedRun& base, const scenario::Steps& events,
                  campaign::Observer& observer);

 private:
  struct Held {
    std::string base_key;
    scenario::Steps events;
    campaign::Footprint footprint;
    SharedRun run;
  };

  void find_run_in_force(Annals& annals, const campaign::Catalogue& catalogue) const;
  SharedRun held(const OpenRun& base, const scenario::Steps& events);
  SharedRun nearest(const SharedRun& base, const campaign::Footprint& wanted);
  campaign::Recipe recipe_of(const SharedRun& base, const scenario::Steps& events);
  SharedRun compute(const SharedRun& base, const scenario::Steps& events,
                    campaign::Observer& observer);
  void hold(Held fresh);

  const campaign::Campaign& campaign_;
  Cache& cache_;
  User user_;
  std::size_t capacity_;

  std::mutex reading_;
  campaign::RunWatch watch_;
  std::int64_t revision_ = 0;  ///< Of the database, when the annals were read.
  std::shared_ptr<const Annals> annals_;

  std::mutex computing_;  ///< One run at a time, so that the next may follow it.
  std::mutex holding_;
  std::list<Held> held_;  ///< The most recently used first.
};

}  // namespace starlane::api
