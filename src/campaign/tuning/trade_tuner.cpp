#include "campaign/tuning/trade_tuner.hpp"

#include <algorithm>
#include <limits>
#include <optional>

#include "base/stopwatch.hpp"
#include "search/settings.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

struct TunedSetting {
  std::string key;
  std::vector<std::string> values;
};

struct TunedMode {
  std::string mode;
  std::vector<TunedSetting> tuned_settings;
};

TunedSetting tuned_switch(std::string key) { return {std::move(key), {"true", "false"}}; }

/// The settings that matter in each mode, the weightiest first.
std::vector<TunedMode> tuned_modes() {
  return {
      {"auto",
       {tuned_switch("search.dead_ends"), tuned_switch("heuristics.min_edge"),
        tuned_switch("bounds.preheat")}},
      {"shared", {tuned_switch("bounds.preheat"), tuned_switch("bounds.reheat")}},
      {"per-pair",
       {{"heuristics.landmarks", {"0", "8", "16", "32"}},
        {"heuristics.placement", {R"("extremes")", R"("farthest")", R"("avoid")", R"("busiest")"}},
        tuned_switch("heuristics.parsecs"),
        tuned_switch("heuristics.min_edge"),
        tuned_switch("bounds.origin_neighbours"),
        tuned_switch("bounds.goal_neighbours"),
        tuned_switch("bounds.meeting_routes"),
        tuned_switch("bounds.known_routes"),
        {"bounds.reheat_every", {"1", "4", "32"}},
        tuned_switch("bounds.reheat"),
        tuned_switch("bounds.preheat"),
        {"search.queue", {R"("buckets")", R"("heap")"}}}}};
}

struct Finalist {
  std::string mode;
  std::string label;
  Choices choices;
};

Choices only_mode(const std::string& mode) { return {{"search.mode", '"' + mode + '"'}}; }

/// A narrower win is taken for noise.
bool beats(const Timing& timing, const Timing& record) {
  return timing.pairs >= record.pairs && timing.seconds < 0.96 * record.seconds;
}

constexpr double share_for_the_race = 0.3;
constexpr std::int64_t every_pair = std::numeric_limits<std::int64_t>::max();

class TradeTuner {
 public:
  TradeTuner(const Campaign& campaign, const Galaxy& galaxy, double seconds, Observer& observer)
      : base_(campaign.settings),
        timer_(galaxy, trade::read_rules(base_), campaign.threads),
        budget_(seconds),
        observer_(observer) {}

  Tuning tune() {
    const std::vector<TunedMode> modes = tuned_modes();
    double timings = 0;
    for (const TunedMode& tuned : modes) {
      ++timings;
      for (const TunedSetting& setting : tuned.tuned_settings)
        timings += static_cast<double>(setting.values.size() - 1);
    }
    // The settings in force race too, so that a lucky timing cannot make things worse.
    const std::string mode = base_.text("search.mode");
    std::vector<Finalist> finalists{{mode, "as set", only_mode(mode)}};
    for (const TunedMode& tuned : modes) {
      finalists.push_back({tuned.mode, "all that were kept",
                           tune_mode(tuned, budget_ * (1 - share_for_the_race) / timings)});
    }
    race(finalists);
    return tuning_;
  }

 private:
  static std::int64_t milliseconds(double seconds) {
    return static_cast<std::int64_t>(seconds * 1000);
  }

  search::Options options_for(const Choices& choices) const {
    settings::Document document = base_;
    for (const auto& [key, value] : choices) document.assign(key + "=" += value);
    return search::read_options(document);
  }

  /// Nothing once `deadline` has passed, but the first timing always runs.
  std::optional<Timing> attempt(const Choices& choices, TimingLimit limit, double deadline) {
    if (clock_.seconds() > deadline && !tuning_.rows.empty()) {
      ++tuning_.skipped;
      return std::nullopt;
    }
    const Timing timing = timer_.run(options_for(choices), limit);
    observer_.advance("Tuning", milliseconds(std::min(clock_.seconds(), budget_)),
                      milliseconds(budget_));
    return timing;
  }

  Choices tune_mode(const TunedMode& tuned, double seconds_a_timing) {
    const double deadline = budget_ * (1 - share_for_the_race);
    Choices best = only_mode(tuned.mode);
    const auto first = attempt(best, {every_pair, seconds_a_timing}, deadline);
    if (!first) return best;
    tuning_.rows.push_back({tuned.mode, "as set", *first, ""});
    Timing record = *first;
    for (const TunedSetting& setting : tuned.tuned_settings) {
      const search::Options before = options_for(best);
      for (const std::string& value : setting.values) {
        Choices changed = best;
        changed[setting.key] = value;
        if (options_for(changed) == before) {
          best.try_emplace(setting.key, value);
          continue;
        }
        const auto timing = attempt(changed, {record.pairs, 2 * seconds_a_timing}, deadline);
        if (!timing) continue;
        const bool wins = beats(*timing, record);
        tuning_.rows.push_back(
            {tuned.mode, setting.key + " = " + value, *timing, wins ? "kept" : ""});
        if (!wins) continue;
        best = changed;
        record = *timing;
      }
    }
    return best;
  }

  void race(const std::vector<Finalist>& finalists) {
    const double each = budget_ * share_for_the_race / static_cast<double>(finalists.size());
    tuning_.best = finalists.front().choices;
    std::optional<Timing> record;
    std::size_t best_row = 0;
    for (const auto& [mode, label, choices] : finalists) {
      const auto timing = attempt(choices, {record ? record->pairs : every_pair, each}, budget_);
      if (!timing) continue;
      tuning_.rows.push_back({mode, "race: " + label, *timing, ""});
      if (record && !beats(*timing, *record)) continue;
      record = timing;
      best_row = tuning_.rows.size() - 1;
      tuning_.best = choices;
    }
    if (record) tuning_.rows[best_row].verdict = "best";
  }

  settings::Document base_;
  RunTimer timer_;
  double budget_;
  Stopwatch clock_;
  Observer& observer_;
  Tuning tuning_;
};

}  // namespace

Tuning tune_trade(const Campaign& campaign, const Galaxy& galaxy, double seconds,
                  Observer& observer) {
  return TradeTuner(campaign, galaxy, seconds, observer).tune();
}

}  // namespace starlane::campaign
