#include "campaign/maps/subject.hpp"

#include "campaign/runs/recipe.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

render::ScenarioMarks changes_in(const Run& run) {
  const RunPlan& plan = run.info().plan;
  const scenario::Alterations alterations = alterations_of(run.galaxy(), plan);
  render::ScenarioMarks changes{.removed = alterations.remove,
                                .cuts = {alterations.cut.begin(), alterations.cut.end()},
                                .embargoes = plan.barriers.embargoes};
  for (const WorldId world : plan.closed) changes.closed.insert(run.galaxy().worlds()[world].hex);
  for (const auto& [hex, edit] : alterations.edits)
    (edit.is_new ? changes.added : changes.edited).insert(hex);
  return changes;
}

}  // namespace

render::Subject subject_of(const Campaign& campaign, const Galaxy& galaxy, const Run* run) {
  if (run == nullptr)
    return {.galaxy = galaxy, .allies = trade::read_rules(campaign.settings).allies};
  return {.galaxy = galaxy, .allies = rules_of(run->info()).allies, .changes = changes_in(*run)};
}

render::SheetProgress progress_to(Observer& observer) {
  return [&](std::int64_t done, std::int64_t total) { observer.advance("Drawing", done, total); };
}

render::Warn warnings_to(Observer& observer) {
  return [&](std::string_view warning) { observer.note(warning); };
}

}  // namespace starlane::campaign
