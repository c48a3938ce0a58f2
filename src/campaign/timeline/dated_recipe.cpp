#include "campaign/timeline/dated_recipe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "campaign/state_storage.hpp"

namespace starlane::campaign {
namespace {

/// Both are sorted.
template <class Range>
std::int64_t count_in_only_one(const Range& one, const Range& other) {
  std::vector<typename Range::value_type> unshared;
  std::ranges::set_symmetric_difference(one, other, std::back_inserter(unshared));
  return std::ssize(unshared);
}

/// The hex in a label such as "Efate (Spin 1705)", which no renaming changes.
std::string place_in(const scenario::Mention& label) {
  const std::size_t bracket = label.text.rfind('(');
  return bracket == std::string::npos
             ? label.text
             : label.text.substr(bracket + 1, label.text.size() - bracket - 2);
}

}  // namespace

Recipe recipe_after(const Campaign& campaign, const Run& base, const scenario::Steps& events) {
  Campaign with_its_rules = campaign;
  with_its_rules.settings.merge_text(base.info().plan.rules, "the rules of the run");
  Observer deaf;
  Recipe recipe = recipe_varying(with_its_rules, base, {.events = events}, deaf);
  recipe.followed = &base;
  return recipe;
}

Footprint::Footprint(const RunPlan& plan)
    : rules_(plan.rules), closed_(plan.closed), embargoes_(plan.barriers.embargoes) {
  const scenario::Scenario changes = scenario::parse_scenario(plan.scenario, "a run's scenario");
  for (const scenario::Mention& world : changes.remove) added_or_removed_.insert(place_in(world));
  for (const auto& [world, field, value] : changes.edits) {
    if (field == "new") added_or_removed_.insert(place_in(world));
    edits_and_cuts_.insert(fmt::format("{}\n{}\n{}", place_in(world), field, value.text));
  }
  for (const auto& [one, other] : changes.cut)
    edits_and_cuts_.insert(fmt::format("{}\n{}", place_in(one), place_in(other)));
}

std::optional<std::int64_t> Footprint::distance_to(const Footprint& other) const {
  constexpr std::int64_t worlds_under_an_embargo = 100;
  if (rules_ != other.rules_) return std::nullopt;
  return count_in_only_one(added_or_removed_, other.added_or_removed_) +
         count_in_only_one(closed_, other.closed_) +
         count_in_only_one(edits_and_cuts_, other.edits_and_cuts_) +
         (count_in_only_one(embargoes_, other.embargoes_) * worlds_under_an_embargo);
}

void follow_nearest_stored_run(const Campaign& campaign, Recipe& recipe) {
  const Footprint wanted(recipe.plan);
  std::optional<std::int64_t> least;
  // Of equally near ones the latest is taken, as the likeliest to be on the same galaxy.
  for (const RunInfo& run : read_if_stored(campaign, store::list_runs)) {
    if (!run.finished || run.totals.worlds != std::ssize(recipe.galaxy.worlds())) continue;
    const auto distance = wanted.distance_to(Footprint(run.plan));
    if (!distance || *distance > least.value_or(*distance)) continue;
    least = distance;
    recipe.base = run.id;
  }
}

bool may_be_followed(const Run& run) {
  constexpr int longest_chain = 32;
  return run.storage().scratch_lenders() < longest_chain;
}

}  // namespace starlane::campaign
