#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::campaign {

/// What the user asks of a run, beyond its galaxy and its rules.
struct Variation {
  std::vector<std::string> close;  ///< Worlds, by name.
  std::optional<std::string> label;
};

/// All that decides a run's result.
struct Recipe {
  Galaxy galaxy;
  store::RunPlan plan;
};

/// A run on `galaxy` under the rules in force. Throws `Error` if `variation` does not fit it.
Recipe recipe_for(const Campaign& campaign, Galaxy galaxy, const Variation& variation);

/// Puts the rules of run `base` in place of the defaults, so that the user's go on top of them.
void take_over_rules(Campaign& campaign, RunId base);

/// A run on the galaxy of run `base`, with what that one closed, under the rules in force. It notes
/// the rules that differ.
Recipe recipe_varying(const Campaign& campaign, RunId base, const Variation& variation,
                      Observer& observer);

/// An interrupted run to finish, and what the user says of it. With a galaxy, all has to be said
/// again; without, the rules and the variation may be left out.
struct Resumption {
  std::optional<RunId> run;  ///< The latest unfinished one, if none.
  std::optional<Galaxy> galaxy;
  Variation variation;
};

/// What `run` was begun with. Throws `Error` if the user now says otherwise.
Recipe resumed_recipe(const Campaign& campaign, store::Connection& connection,
                      const store::RunInfo& run, const Resumption& resumption);

}  // namespace starlane::campaign
