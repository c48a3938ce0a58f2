#include "campaign/runs/access.hpp"

#include <fmt/core.h>

#include <memory>

#include "base/remedy.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/secrets/players_run.hpp"
#include "galaxy/settings.hpp"
#include "starlane/settings/rules.hpp"
#include "store/settings.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {

RunId run_id(std::int64_t number) {
  if (number < 1 || number >= RunId{}.value) {
    throw RemediableError(ErrorKind::not_found, fmt::format("there is no run {}", number),
                          {Remedy::Action::list_runs});
  }
  return RunId{number};
}

Run open_run(const Campaign& campaign, std::optional<RunId> id) {
  if (campaign.audience == Audience::player) {
    Observer deaf;
    return open_players_run(campaign, id, deaf);
  }
  return Run(std::make_unique<RunStorage>(store::StoredRun(campaign.database, id)));
}

trade::Rules rules_of(const RunInfo& run) { return settings::parse_rules(run.plan.rules); }

PolityLore lore_of(const Campaign& campaign, const trade::Rules& rules) {
  return {rules.allies.families, read_polity_names(campaign.settings)};
}

std::string run_title(const RunInfo& run) {
  const std::string& label = run.plan.label;
  return fmt::format("run {}{}", run.id.value, label.empty() ? "" : " (" + label + ")");
}

std::chrono::seconds wait_for_writer(const Campaign& campaign) {
  return store::read_options(campaign.settings).wait;
}

store::LockedDatabase lock_database(const Campaign& campaign, store::Access access,
                                    Observer& observer) {
  if (campaign.audience == Audience::player)
    throw Error(ErrorKind::usage, "only the referee may change the campaign");
  const auto wait = wait_for_writer(campaign);
  const auto say_so = [&] {
    observer.note(fmt::format("Another Starlane is writing {}; waiting up to {}",
                              campaign.database.string(), text::counted(wait.count(), "second")));
  };
  return {campaign.database,
          access,
          {.longest = wait, .on_waiting = say_so, .cancellation = observer.cancellation()}};
}

}  // namespace starlane::campaign
