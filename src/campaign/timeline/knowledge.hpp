#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "campaign/runs/run.hpp"
#include "campaign/state.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/chronicle.hpp"

/// Who has heard of which event, and when.
namespace starlane::campaign {

/// What the players may know: all that has been heard where the party is, but no secret.
scenario::Viewpoint party_viewpoint(const CampaignState& state);

/// The hex of a world or an empty hex, by its name among `names` or one that an event gives it.
/// "party" is where the party is. Throws `Error` if there is none.
Hex place_named(const std::string& name, const WorldNames& names,
                const scenario::Chronicle& chronicle, const CampaignState& state);

/// The days that `reach --comms` gives on a run. Nothing is worked out before it is needed, and
/// then once for each place where news starts. Threads may share it.
class NewsTimes {
 public:
  /// `networks` gives those of `run`. `campaign` and `run` must outlive it.
  NewsTimes(const Campaign& campaign, const Run& run, std::function<comms::Networks()> networks);
  ~NewsTimes();

  std::optional<int> days(Hex from, Hex to) const;
  scenario::NewsDelay delay() const {
    return [this](Hex from, Hex to) { return days(from, to); };
  }

 private:
  struct Carriers;
  static constexpr int never = -1;

  const Campaign& campaign_;
  const Run& run_;
  std::function<comms::Networks()> networks_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Carriers> carriers_;
  mutable std::map<Hex, IdVector<WorldId, int>> days_from_;
};

/// One event that has happened, as it concerns one place.
struct Tiding {
  enum class State { heard, on_its_way, secret, out_of_reach };

  const scenario::ResolvedEvent* event = nullptr;
  State state = State::heard;
  std::optional<calendar::Date> arrival;  ///< Of its news.
};

/// The events up to the viewpoint's date, in the order of their news's arrival. Those whose news
/// never arrives come last.
std::vector<Tiding> gazette_of(const scenario::Chronicle& chronicle,
                               const scenario::Viewpoint& viewpoint,
                               const scenario::NewsDelay& delay);

}  // namespace starlane::campaign
