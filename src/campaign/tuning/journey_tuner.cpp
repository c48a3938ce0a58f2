#include "campaign/tuning/journey_tuner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/stopwatch.hpp"
#include "campaign/journeys/ship.hpp"
#include "journey/settings.hpp"
#include "journey/weight_tuning.hpp"
#include "settings/entries.hpp"
#include "starlane/base/error.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

struct TunedJourneySetting {
  std::string key;
  std::vector<std::string> values;  ///< As TOML. The first is where tuning starts.
};

std::vector<TunedJourneySetting> tuned_journey_settings(const Galaxy& galaxy, Observer& observer) {
  std::vector<TunedJourneySetting> tuned_settings{
      {"heuristics.landmarks", {"16", "0", "8", "32", "64"}},
      {"heuristics.placement", {R"("farthest")", R"("extremes")", R"("avoid")"}},
      {"search.dead_ends", {"true", "false"}},
      {"bounds.preheat", {"true", "false"}},
      {"search.region_size", {"600", "150", "2400"}},
      {"search.prepare", {R"("none")", R"("transit")", R"("max-heuristic")"}}};
  // Its preparation grows with the square of the worlds.
  constexpr std::size_t most_worlds_for_max_heuristic = 20'000;
  if (galaxy.worlds().size() > most_worlds_for_max_heuristic) {
    tuned_settings.back().values.pop_back();
    observer.note("max-heuristic is not tried: it would take minutes to prepare.");
  }
  return tuned_settings;
}

using SettingValues = std::map<std::string, std::string>;

class JourneyTuner {
 public:
  JourneyTuner(const Campaign& campaign, const Galaxy& galaxy, journey::Limits limits, int journeys,
               Observer& observer)
      : campaign_(campaign),
        galaxy_(galaxy),
        limits_(std::move(limits)),
        observer_(observer),
        journeys_(journey::random_pairs(galaxy, journeys, 1)) {}

  /// Changes one setting at a time, and keeps a change only if it gains more than the noise.
  SettingValues fastest_values() {
    const std::vector<TunedJourneySetting> tuned_settings =
        tuned_journey_settings(galaxy_, observer_);
    SettingValues best;
    for (const auto& [key, values] : tuned_settings) best[key] = values.front();
    double least = timed(best, "to begin with");
    for (const auto& [key, values] : tuned_settings) {
      for (const std::string& value : std::span(values).subspan(1)) {
        SettingValues changed = best;
        changed[key] = value;
        if (key == "search.region_size") changed["search.prepare"] = R"("transit")";
        if (changed == best) continue;
        const double seconds = timed(changed, fmt::format("{} = {}", key, value));
        if (seconds > 0.97 * least) continue;
        least = seconds;
        best = std::move(changed);
      }
    }
    return best;
  }

  journey::Weights best_weights(const SettingValues& values) {
    const journey::Options options = options_with(values);
    if (options.weights.weight == 1) return {};
    observer_.note("Climbing to the weights of the sectors.");
    journey::Planner planner(galaxy_, options, hooks());
    journey::Weights tuned = journey::tune_weights(planner, galaxy_, options, journeys_);

    const auto unseen = journey::random_pairs(galaxy_, static_cast<int>(journeys_.size()), 2);
    const auto effort_with = [&](const journey::Weights& weights) {
      planner.set_weights(weights);
      return journey::plan_all(planner, options.objective, unseen);
    };
    const journey::Effort before = effort_with({.weight = tuned.weight});
    const journey::Effort after = effort_with(tuned);
    observer_.note(fmt::format(
        "On other journeys they settle {} worlds for {} jumps; the uniform weight, {} for {}.",
        text::grouped(after.settled), text::grouped(after.cost), text::grouped(before.settled),
        text::grouped(before.cost)));
    if (after.settled < before.settled) return tuned;
    observer_.note("That is no gain, so the weight stays uniform.");
    return {.weight = tuned.weight};
  }

 private:
  journey::Options options_with(const SettingValues& values) const {
    settings::Document document = campaign_.settings;
    for (const auto& [key, value] : values) document.assign(fmt::format("{}={}", key, value));
    journey::Options options = journey::read_options(document);
    options.limits = limits_;
    options.budget = 0;
    return options;
  }

  journey::PreparationHooks hooks() {
    return {
        .find = [this](const std::string& key) { return cache_[key]; },
        .keep = [this](const std::string& key, const std::string& bytes) { cache_[key] = bytes; }};
  }

  /// The least of a few timings, so that a preparation counts as it does once it is cached.
  double timed(const SettingValues& values, std::string_view label) {
    const journey::Options options = options_with(values);
    double least = std::numeric_limits<double>::infinity();
    journey::Effort effort;
    for (int repeat = 0; repeat < 3; ++repeat) {
      observer_.stop_if_cancelled();
      const Stopwatch clock;
      journey::Planner planner(galaxy_, options, hooks());
      effort = journey::plan_all(planner, options.objective, journeys_);
      least = std::min(least, clock.seconds());
    }
    observer_.note(fmt::format("{:<36} {:>9.1f} ms {:>12} settled", label, 1000 * least,
                               text::grouped(effort.settled)));
    return least;
  }

  const Campaign& campaign_;
  const Galaxy& galaxy_;
  journey::Limits limits_;
  Observer& observer_;
  std::vector<journey::Waypoints> journeys_;
  std::map<std::string, std::optional<std::string>> cache_;
};

}  // namespace

std::string tune_journeys(const Campaign& campaign, const TravelGalaxy& travel, int journeys,
                          Observer& observer) {
  const Galaxy& galaxy = travel.galaxy();
  if (galaxy.worlds().size() < 2)
    throw Error(ErrorKind::usage, "tuning journeys needs at least two worlds");
  const journey::Options as_set = journey_options_for(campaign, travel, {}, observer);
  const Parsecs jump = as_set.ship.jump;
  JourneyTuner tuner(campaign, galaxy, as_set.limits, journeys, observer);
  const SettingValues values = tuner.fastest_values();
  std::string toml = fmt::format("# The fastest settings for {} at jump {} among {}.\n",
                                 text::counted(journeys, "random journey"), jump.value,
                                 text::counted(std::ssize(galaxy.worlds()), "world"));
  for (const auto& [key, value] : values) toml += fmt::format("{} = {}\n", key, value);

  const journey::Weights weights = tuner.best_weights(values);
  if (weights.weight == 1) return toml;
  toml += fmt::format("search.weight = {}\n", settings::to_toml(weights.weight));
  for (const auto& [sector, weight] : weights.sectors) {
    toml += fmt::format("{} = {}\n", settings::Document::child("search.sector_weights", sector),
                        settings::to_toml(weight));
  }
  return toml;
}

}  // namespace starlane::campaign
