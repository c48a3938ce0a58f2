#include "campaign/maps/subject.hpp"

#include <set>
#include <utility>

#include "campaign/runs/recipe.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

render::ScenarioMarks changes_in(const Run& run, const scenario::Alterations& alterations) {
  const RunPlan& plan = run.info().plan;
  render::ScenarioMarks changes{.removed = alterations.remove,
                                .cuts = {alterations.cut.begin(), alterations.cut.end()},
                                .embargoes = plan.barriers.embargoes};
  for (const WorldId world : plan.closed) changes.closed.insert(run.galaxy().worlds()[world].hex);
  for (const auto& [hex, edit] : alterations.edits)
    (edit.is_new ? changes.added : changes.edited).insert(hex);
  return changes;
}

territory::RedrawnBorders borders_after(const Galaxy& galaxy,
                                        const scenario::Alterations& alterations,
                                        const trade::Rules& rules, const Campaign& campaign) {
  std::set<Hex> realigned;
  for (const auto& [hex, edit] : alterations.edits) {
    if (edit.value_of("allegiance")) realigned.insert(hex);
  }
  const PolityLore lore = lore_of(campaign, rules);
  return territory::redrawn_borders(galaxy, {galaxy.sectors(), rules.allies, lore}, realigned);
}

}  // namespace

render::Subject subject_of(const Campaign& campaign, const Galaxy& galaxy, const Run* run) {
  if (run == nullptr)
    return {.galaxy = galaxy, .allies = trade::read_rules(campaign.settings).allies};
  const trade::Rules rules = rules_of(run->info());
  const scenario::Alterations alterations = alterations_of(run->galaxy(), run->info().plan);
  return {.galaxy = galaxy,
          .allies = rules.allies,
          .changes = changes_in(*run, alterations),
          .borders = borders_after(run->galaxy(), alterations, rules, campaign)};
}

render::Baseline baseline_of(const Campaign& campaign, const Run& run, trade::Results results) {
  return {run.galaxy(), std::move(results), subject_of(campaign, run.galaxy(), &run).borders};
}

render::SheetProgress progress_to(Observer& observer) {
  return [&](std::int64_t done, std::int64_t total) { observer.advance("Drawing", done, total); };
}

render::Warn warnings_to(Observer& observer) {
  return [&](std::string_view warning) { observer.note(warning); };
}

}  // namespace starlane::campaign
