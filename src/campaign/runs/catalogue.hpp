#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/runs/access.hpp"
#include "campaign/runs/rules_text.hpp"
#include "scenario/scenario.hpp"

namespace starlane::campaign {

enum class RunState { finished, running, interrupted };

/// A stored run, with what sets it apart.
struct RunEntry {
  RunInfo info;
  RunState state = RunState::finished;
  std::vector<std::string> sectors;
  std::vector<std::string> closed;  ///< The names of the worlds that the user closed.
  scenario::Scenario scenario;
  std::vector<RuleChange> rules;  ///< Those that differ from the defaults.
};

RunEntry entry_of(const Run& run);

/// The entry of one of the referee's runs, once its secret worlds are left out.
using PlayersEntry = std::function<RunEntry(const RunInfo&)>;

/// Oldest first. A player gets the finished runs that are not private. Their totals may take a run
/// each to compute, unless `players_entry` remembers them.
std::vector<RunEntry> list_runs(const Campaign& campaign, const PlayersEntry& players_entry = {});

/// Run `id`, finished or not, or else the latest finished one. Throws `Error` if there is none.
RunInfo find_run(const Campaign& campaign, std::optional<RunId> id);

/// The scenario of run `id` or the latest finished one, with those that it was stacked on, as one
/// file for the galaxy that they began from. Empty if it has none.
std::string scenario_of(const Campaign& campaign, std::optional<RunId> id);

/// Oldest first.
std::vector<RunId> finished_runs(const Campaign& campaign);

void label_run(const Campaign& campaign, RunId id, std::string_view label, Observer& observer);

/// That of the databases which this Starlane writes.
int schema_version();

/// Moves what is in the database's log into its file, as far as no one is reading it.
void checkpoint(const Campaign& campaign, Observer& observer);

/// Deletes all of them or none, and returns the bytes that the file shrank by.
std::int64_t delete_runs(const Campaign& campaign, const std::set<RunId>& ids, Observer& observer);

}  // namespace starlane::campaign
