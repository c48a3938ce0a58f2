#include "api/state/dated_runs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <iterator>
#include <optional>
#include <thread>
#include <utility>

#include "campaign/runs/computation.hpp"
#include "campaign/secrets/players_run.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

/// An estimate of its galaxy, names, results and the part of its database that is in memory.
std::size_t bytes_held_by(const OpenRun& run) {
  constexpr std::size_t bytes_a_world = 800;
  constexpr std::size_t bytes_of_rows = 4 << 20;
  return (run.galaxy().worlds().size() * bytes_a_world) + bytes_of_rows;
}

}  // namespace

DatedRuns::DatedRuns(const campaign::Campaign& campaign, Cache& cache, User user,
                     std::size_t capacity)
    : campaign_(campaign),
      cache_(cache),
      user_(user),
      capacity_(capacity),
      watch_(campaign.database) {}

std::shared_ptr<const Annals> DatedRuns::annals() {
  const std::scoped_lock lock(reading_);
  const std::int64_t revision = watch_.revision();
  if (annals_ && revision == revision_) return annals_;
  Annals fresh{read_state(campaign_), read_timeline(campaign_)};
  const auto catalogue = watch_.catalogue();
  find_run_in_force(fresh, *catalogue);
  fresh.players_view = catalogue->secrets.view;
  if (annals_) fresh.edition = annals_->edition + (fresh.timeline == annals_->timeline ? 0 : 1);
  revision_ = revision;
  return annals_ = std::make_shared<const Annals>(std::move(fresh));
}

/// If its own is gone, the latest that is not private comes first: or else the referee's drafts
/// would decide whether the players get any news.
void DatedRuns::find_run_in_force(Annals& annals, const campaign::Catalogue& catalogue) const {
  const std::string& own = annals.timeline.run;
  const auto number = text::whole_number(own);
  annals.run = annals.players_run = "sample";
  if (!number && !own.empty() && user_ == User::clients) return;
  const campaign::RunInfo* shared = campaign::find_players_run(catalogue.runs, {});
  const campaign::RunInfo* chosen = shared;
  for (const campaign::RunInfo& run : catalogue.runs) {
    if (!run.finished) continue;
    if (shared == nullptr) chosen = &run;
    if (run.id.value != number) continue;
    chosen = &run;
    annals.is_on_private_run = !run.players_id;
    if (run.players_id) shared = &run;
    break;
  }
  if (chosen != nullptr) annals.run = std::to_string(chosen->id.value);
  if (shared != nullptr && shared->players_id)
    annals.players_run = std::to_string(shared->players_id->value);
}

SharedRun DatedRuns::after(const SharedRun& base, const scenario::Steps& events,
                           campaign::Observer& observer) {
  if (events.empty()) return base;
  if (SharedRun run = held(*base, events)) return run;
  std::unique_lock turn(computing_, std::defer_lock);
  while (!turn.try_lock()) {
    observer.stop_if_cancelled();
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  if (SharedRun run = held(*base, events)) return run;
  return compute(base, events, observer);
}

SharedRun DatedRuns::held(const OpenRun& base, const scenario::Steps& events) {
  const std::scoped_lock lock(holding_);
  const auto found = std::ranges::find_if(held_, [&](const Held& each) {
    return each.base_key == base.key() && each.events == events;
  });
  if (found == held_.end()) return nullptr;
  held_.splice(held_.begin(), held_, found);
  return found->run;
}

SharedRun DatedRuns::nearest(const SharedRun& base, const campaign::Footprint& wanted) {
  SharedRun best = base;
  auto least = wanted.distance_to(campaign::Footprint(base->info().plan));
  const std::scoped_lock lock(holding_);
  for (const Held& each : held_) {
    if (each.base_key != base->key() || !may_be_followed(each.run->stored())) continue;
    const auto distance = wanted.distance_to(each.footprint);
    if (!distance || (least && *least <= *distance)) continue;
    least = distance;
    best = each.run;
  }
  return best;
}

/// Each event that is stacked costs a copy of the galaxy, so it goes on from the run that has the
/// most of the first ones. But codes that are derived after each event would add up.
campaign::Recipe DatedRuns::recipe_of(const SharedRun& base, const scenario::Steps& events) {
  SharedRun start = base;
  std::ptrdiff_t done = 0;
  if (!campaign_.settings.flag("input.derive_trade_codes")) {
    const std::scoped_lock lock(holding_);
    for (const Held& each : held_) {
      if (each.base_key != base->key() || std::ssize(each.events) <= done ||
          std::ranges::mismatch(each.events, events).in1 != each.events.end()) {
        continue;
      }
      start = each.run;
      done = std::ssize(each.events);
    }
  }
  campaign::Recipe recipe =
      recipe_after(campaign_, start->stored(), {events.begin() + done, events.end()});
  if (done > 0 && recipe.plan.label.empty()) recipe.plan.label = start->info().plan.label;
  return recipe;
}

SharedRun DatedRuns::compute(const SharedRun& base, const scenario::Steps& events,
                             campaign::Observer& observer) {
  campaign::Recipe recipe = recipe_of(base, events);
  campaign::Footprint footprint(recipe.plan);
  const SharedRun followed = nearest(base, footprint);
  recipe.followed = &followed->stored();
  // A date is seldom followed twice, but the run that the timeline starts from is.
  if (followed == base) recipe.prepared_base = base->prepared_as_base_of(recipe);
  const std::string& last = recipe.plan.label;
  OpenRun::Description description{OpenRun::Kind::dated, base->description().id + '@',
                                   fmt::format("{} after {}", base->description().title,
                                               last.empty() ? "some events" : "“" + last + "”"),
                                   base->description().id};
  std::optional<campaign::Run> computed = compute_trial(campaign_, std::move(recipe), observer);
  if (!computed) Cancellation::fail();
  computed->share_equal_galaxy(followed->stored());
  if (user_ == User::command)
    return std::make_shared<OpenRun>(campaign_, cache_, *std::move(computed), description);
  SharedRun run = OpenRun::to_share(campaign_, cache_, *std::move(computed), description);
  hold({base->key(), events, std::move(footprint), run});
  return run;
}

void DatedRuns::hold(Held fresh) {
  std::list<Held> surplus;  // They end outside the lock.
  const std::scoped_lock lock(holding_);
  held_.push_front(std::move(fresh));
  std::size_t bytes = 0;
  const auto first_too_many =
      std::find_if(std::next(held_.begin()), held_.end(), [&](const Held& each) {
        bytes += bytes_held_by(*each.run);
        return bytes > capacity_;
      });
  surplus.splice(surplus.end(), held_, first_too_many, held_.end());
}

}  // namespace starlane::api
