#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "campaign/runs/recipe.hpp"

namespace starlane::campaign {

/// A trial of `base` after some events, under its own rules, which follows `base`. An entry whose
/// world is not there does nothing, and nothing is noted.
Recipe recipe_after(const Campaign& campaign, const Run& base, const scenario::Steps& events);

/// What a run's scenario does, in a form that is quick to compare.
class Footprint {
 public:
  explicit Footprint(const RunPlan& plan);

  /// About how many worlds two runs on the same galaxy treat differently, and so how much the one
  /// would have to search for if it followed the other. None if it could not: they have other
  /// rules.
  std::optional<std::int64_t> distance_to(const Footprint& other) const;

 private:
  std::string rules_;
  std::vector<WorldId> closed_;
  std::set<std::string> added_or_removed_;
  std::set<std::string> edits_and_cuts_;
  std::vector<std::pair<std::string, std::string>> embargoes_;
};

/// Lets `recipe` follow the stored run that is nearest to it, which may be an earlier or a later
/// date of the same timeline.
void follow_nearest_stored_run(const Campaign& campaign, Recipe& recipe);

/// Whether a trial may follow `run`. A long chain of trials would be slow to read, and keep the
/// rows of all of them.
bool may_be_followed(const Run& run);

}  // namespace starlane::campaign
