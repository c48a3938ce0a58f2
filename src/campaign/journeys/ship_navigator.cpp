#include <fmt/core.h>

#include <memory>
#include <string>

#include "campaign/journeys/navigator.hpp"
#include "store/tables/preparation_cache.hpp"

namespace starlane::campaign {
namespace {

class ShipNavigator final : public Navigator {
 public:
  ShipNavigator(const Galaxy& galaxy, const journey::Options& options,
                const journey::PreparationHooks& hooks)
      : galaxy_(galaxy), options_(options), planner_(galaxy, options, hooks) {}

  Answer plan(const journey::Waypoints& waypoints) override {
    Answer answer{waypoints, planner_.plan(waypoints)};
    answer.cost = journey::cost_under(options_.objective, answer.journey);
    return answer;
  }

  Obstacle obstacle_to(const journey::Waypoints& waypoints) override {
    return journey::advise(galaxy_, options_, waypoints);
  }

  std::optional<std::size_t> prepared_bytes() const override { return planner_.prepared_bytes(); }

 private:
  const Galaxy& galaxy_;
  journey::Options options_;
  journey::Planner planner_;
};

}  // namespace

std::unique_ptr<Navigator> ship_navigator(const Campaign& campaign, const Galaxy& galaxy,
                                          const journey::Options& options, Observer& observer) {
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
          }};
  return std::make_unique<ShipNavigator>(galaxy, options, hooks);
}

}  // namespace starlane::campaign
