#include "campaign/tuning/trade_tuner.hpp"

#include <algorithm>
#include <limits>
#include <optional>

#include "base/stopwatch.hpp"
#include "search/settings.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

struct Knob {
  std::string key;
  std::vector<std::string> values;
};

struct Ladder {
  std::string mode;
  std::vector<Knob> knobs;
};

Knob switch_knob(std::string key) { return {std::move(key), {"true", "false"}}; }

/// The settings that matter in each mode, the weightiest first.
std::vector<Ladder> ladders() {
  return {
      {"auto",
       {switch_knob("search.dead_ends"), switch_knob("heuristics.min_edge"),
        switch_knob("bounds.preheat")}},
      {"shared", {switch_knob("bounds.preheat"), switch_knob("bounds.reheat")}},
      {"per-pair",
       {{"heuristics.landmarks", {"0", "8", "16", "32"}},
        {"heuristics.placement", {R"("extremes")", R"("farthest")", R"("avoid")", R"("busiest")"}},
        switch_knob("heuristics.parsecs"),
        switch_knob("heuristics.min_edge"),
        switch_knob("bounds.origin_neighbours"),
        switch_knob("bounds.goal_neighbours"),
        switch_knob("bounds.meeting_routes"),
        switch_knob("bounds.known_routes"),
        {"bounds.reheat_every", {"1", "4", "32"}},
        switch_knob("bounds.reheat"),
        switch_knob("bounds.preheat"),
        {"search.queue", {R"("buckets")", R"("heap")"}}}}};
}

struct Entrant {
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
    const std::vector<Ladder> modes = ladders();
    double timings = 0;
    for (const Ladder& ladder : modes) {
      ++timings;
      for (const Knob& knob : ladder.knobs) timings += static_cast<double>(knob.values.size() - 1);
    }
    // The settings in force race too, so that a lucky timing cannot make things worse.
    const std::string mode = base_.text("search.mode");
    std::vector<Entrant> entrants{{mode, "as set", only_mode(mode)}};
    for (const Ladder& ladder : modes) {
      entrants.push_back({ladder.mode, "all that were kept",
                          climb(ladder, budget_ * (1 - share_for_the_race) / timings)});
    }
    race(entrants);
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

  Choices climb(const Ladder& ladder, double seconds_a_timing) {
    const double deadline = budget_ * (1 - share_for_the_race);
    Choices best = only_mode(ladder.mode);
    const auto first = attempt(best, {every_pair, seconds_a_timing}, deadline);
    if (!first) return best;
    tuning_.rows.push_back({ladder.mode, "as set", *first, ""});
    Timing record = *first;
    for (const Knob& knob : ladder.knobs) {
      const search::Options before = options_for(best);
      for (const std::string& value : knob.values) {
        Choices changed = best;
        changed[knob.key] = value;
        if (options_for(changed) == before) {
          best.try_emplace(knob.key, value);
          continue;
        }
        const auto timing = attempt(changed, {record.pairs, 2 * seconds_a_timing}, deadline);
        if (!timing) continue;
        const bool wins = beats(*timing, record);
        tuning_.rows.push_back(
            {ladder.mode, knob.key + " = " + value, *timing, wins ? "kept" : ""});
        if (!wins) continue;
        best = changed;
        record = *timing;
      }
    }
    return best;
  }

  void race(const std::vector<Entrant>& entrants) {
    const double each = budget_ * share_for_the_race / static_cast<double>(entrants.size());
    tuning_.best = entrants.front().choices;
    std::optional<Timing> record;
    std::size_t best_row = 0;
    for (const auto& [mode, label, choices] : entrants) {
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
