#include <fmt/core.h>

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "campaign/journeys/navigator.hpp"
#include "store/tables/preparation_cache.hpp"

namespace starlane::campaign {
namespace {

class ShipNavigator final : public Navigator {
 public:
  ShipNavigator(std::shared_ptr<const journey::PreparedGraph> prepared, const Galaxy& galaxy,
                journey::Options options)
      : galaxy_(galaxy), options_(std::move(options)), planner_(std::move(prepared)) {
    planner_.cancel_when([this] { return is_cancelled(); });
  }
  // The planner points to this.
  ShipNavigator(const ShipNavigator&) = delete;
  ShipNavigator& operator=(const ShipNavigator&) = delete;

  Answer plan(const Calls& waypoints) override {
    Answer answer{waypoints, planner_.plan_through(waypoints)};
    answer.cost = journey::cost_under(options_.objective, answer.journey);
    return answer;
  }

  Obstacle obstacle_to(const Calls& waypoints) override {
    if (!adviser_) adviser_.emplace(galaxy_, options_);
    return adviser_->advise(waypoints, Cancellation([this] { return is_cancelled(); }));
  }

  void answer_to(Observer* observer) override { observer_ = observer; }

  std::optional<std::size_t> prepared_bytes() const override { return planner_.prepared_bytes(); }

 private:
  bool is_cancelled() const { return observer_ != nullptr && observer_->wants_to_cancel(); }

  const Galaxy& galaxy_;
  journey::Options options_;
  journey::Planner planner_;
  std::optional<journey::Adviser> adviser_;
  Observer* observer_ = nullptr;
};

}  // namespace

std::shared_ptr<const journey::PreparedGraph> prepare_ship(const Campaign& campaign,
                                                           const Galaxy& galaxy,
                                                           const journey::Options& options,
                                                           Observer& observer) {
  constexpr std::int64_t steps = 1000;
  const std::filesystem::path& database = campaign.database;
  const journey::PreparationHooks hooks{
      .find = [&](const std::string& key) { return store::find_preparation(database, key); },
      .keep =
          [&](const std::string& key, const std::string& bytes) {
            observer.note(fmt::format(
                fmt::runtime(
                    store::keep_preparation(database, key, bytes)
                        ? "The preparation is kept in {} for next time."
                        : "The preparation is not kept: {} is missing, busy or read-only."),
                database.string()));
          },
      .progress =
          [&](double share) {
            observer.advance("Preparing", static_cast<std::int64_t>(share * steps), steps);
          },
      .is_cancelled = [&] { return observer.wants_to_cancel(); }};
  return journey::prepare_graph(galaxy, options, hooks);
}

std::shared_ptr<const journey::PreparedGraph> prepare_ship(const Galaxy& galaxy,
                                                           const journey::Options& options,
                                                           Observer& observer) {
  return journey::prepare_graph(galaxy, options,
                                {.is_cancelled = [&] { return observer.wants_to_cancel(); }});
}

std::unique_ptr<Navigator> ship_navigator(std::shared_ptr<const journey::PreparedGraph> prepared,
                                          const Galaxy& galaxy, const journey::Options& options) {
  return std::make_unique<ShipNavigator>(std::move(prepared), galaxy, options);
}

}  // namespace starlane::campaign
