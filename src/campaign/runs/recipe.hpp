#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "scenario/scenario.hpp"
#include "scenario/step.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::campaign {

struct PreparedBase;

/// What the user asks of a run, beyond its galaxy and its rules.
struct Variation {
  std::vector<scenario::Scenario> scenarios;  ///< Each goes on top of those before it.
  std::optional<std::string> label;           ///< If none, the last title among the scenarios.
  scenario::Steps events;                     ///< Of a timeline. They go below the scenarios.
  std::optional<bool> is_private;             ///< If none, as the run that it varies is.
};

/// All that decides a run's result.
struct Recipe {
  Galaxy galaxy;  ///< As the scenarios leave it.
  RunPlan plan;
  /// The stored run that this one varies, or that the trial which it varies did. It only saves time
  /// and space, and may be gone.
  std::optional<RunId> base;
  /// For a trial, an open run to follow in place of that one. It may be a trial itself, and must
  /// last until this one is computed.
  const Run* followed = nullptr;
  /// Of whichever of the two it follows, if the caller has that at hand.
  std::shared_ptr<const PreparedBase> prepared_base;
};

/// Whether `recipe_for` needs the galaxy without derived trade codes. It then derives them itself,
/// after the edits, as loading the edited files would.
bool derives_codes_itself(const Campaign& campaign, const Variation& variation);

/// A run on `galaxy` under the rules in force. Throws `Error` if `variation` does not fit it.
Recipe recipe_for(const Campaign& campaign, Galaxy galaxy, const Variation& variation,
                  Observer& observer);

/// Puts the rules of run `base` in place of the defaults, so that the user's go on top of them.
void take_over_rules(Campaign& campaign, RunId base);

/// A run on the galaxy of run `base`, on top of that one's scenario, under the rules in force. It
/// notes the rules that differ.
Recipe recipe_varying(const Campaign& campaign, const Run& base, const Variation& variation,
                      Observer& observer);

/// An interrupted run to finish, and what the user says of it. With a galaxy, all has to be said
/// again; without, the rules and the variation may be left out.
struct Resumption {
  std::optional<RunId> run;  ///< The latest unfinished one, if none.
  std::optional<Galaxy> galaxy;
  Variation variation;
};

/// All that the scenarios of a run, and of those it came from, have done to its galaxy.
scenario::Alterations alterations_of(const Galaxy& galaxy, const RunPlan& plan);

}  // namespace starlane::campaign
