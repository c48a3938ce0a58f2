#pragma once

#include "campaign/campaign.hpp"
#include "campaign/runs/run.hpp"
#include "render/sheets.hpp"
#include "render/subject.hpp"

namespace starlane::campaign {

/// `galaxy` as its maps show it. If it is that of a `run`, alliances are the run's, whatever the
/// settings now say, its scenario is marked, and borders follow its edits. `run` is null for a
/// galaxy from files.
render::Subject subject_of(const Campaign& campaign, const Galaxy& galaxy, const Run* run);

/// A run and its `results`, for a map to be compared with.
render::Baseline baseline_of(const Campaign& campaign, const Run& run, trade::Results results);

/// Hands the warnings of a drawing to `observer`, as notes.
render::Warn warnings_to(Observer& observer);

/// Tells `observer` how far a drawing is, and stops it when that cancels.
render::SheetProgress progress_to(Observer& observer);

}  // namespace starlane::campaign
