#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/trade/rules.hpp"
#include "store/reading/stored_run.hpp"
#include "store/sqlite/writer_lock.hpp"

namespace starlane::campaign {

using store::RunId;

/// Throws `Error` if no run can have that number.
RunId run_id(std::int64_t number);

/// Run `id`, or else the latest finished one. Throws `Error` if there is none.
store::StoredRun open_run(const Campaign& campaign, std::optional<RunId> id = {});

/// The rules that made a run, whatever the settings now say.
trade::Rules rules_of(const store::RunInfo& run);

/// The families of `rules`, and the names that the settings give to polities.
PolityLore lore_of(const Campaign& campaign, const trade::Rules& rules);

/// "run 2", or "run 2 (After the war)" if it has a label.
std::string run_title(const store::RunInfo& run);

/// The database, once any other writer is done with it.
store::LockedDatabase lock_database(const Campaign& campaign, store::Access access,
                                    Observer& observer);

}  // namespace starlane::campaign
