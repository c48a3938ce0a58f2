#pragma once

#include <functional>
#include <string>

#include "campaign/runs/run.hpp"
#include "campaign/state.hpp"
#include "records/stored_timeline.hpp"
#include "scenario/timeline_resolution.hpp"

namespace starlane::campaign {

using records::StoredEvent;
using records::StoredTimeline;

/// Without a database, an empty one. It has all the referee's secrets.
StoredTimeline read_timeline(const Campaign& campaign);

/// Stores what `change` makes of the timeline, in one transaction, and returns that with its new
/// events numbered. If `change` throws, nothing is stored.
StoredTimeline change_timeline(const Campaign& campaign,
                               const std::function<void(StoredTimeline&)>& change,
                               IfNoDatabase if_missing, Observer& observer);

void write_timeline(const Campaign& campaign, const StoredTimeline& timeline,
                    IfNoDatabase if_missing, Observer& observer);

/// Checks all events against the galaxy that `plan` leaves. Throws `Error` for
/// one fault, and `FaultyInput` with all of several.
scenario::ResolvedTimeline resolve_on(const Campaign& campaign, const Galaxy& galaxy,
                                      const RunPlan& plan, const scenario::Timeline& timeline,
                                      Observer& observer);

/// The same on a run, with the result in the form to store. Its `run` is left empty. It notes what
/// was inferred.
StoredTimeline stored_form_on(const Campaign& campaign, const Run& base,
                              const scenario::Timeline& timeline, Observer& observer);

/// The other way: the events to change and to resolve again.
scenario::Timeline editable(const StoredTimeline& timeline);

/// Of `galaxy` it reads only the sectors. Throws `Error` if an event names a place outside them.
scenario::Chronicle chronicle_of(const StoredTimeline& timeline, const Galaxy& galaxy);

/// A file that `parse_timeline` reads.
std::string timeline_file(const StoredTimeline& timeline);

/// The timeline that comes with the sample galaxy.
scenario::Timeline sample_timeline();

}  // namespace starlane::campaign
