#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::campaign {

/// Throws `Error` if no run can have that number.
RunId run_id(std::int64_t number);

/// Run `id`, or else the latest finished one. Throws `Error` if there is none. A player names it by
/// the players' number, and gets it without its secrets.
Run open_run(const Campaign& campaign, std::optional<RunId> id = {});

/// The rules that made a run, whatever the settings now say.
trade::Rules rules_of(const RunInfo& run);

/// The families of `rules`, and the names that the settings give to polities.
PolityLore lore_of(const Campaign& campaign, const trade::Rules& rules);

/// "run 2", or "run 2 (After the war)" if it has a label.
std::string run_title(const RunInfo& run);

/// How long a change to the database waits for another writer.
std::chrono::seconds wait_for_writer(const Campaign& campaign);

}  // namespace starlane::campaign
