#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "api/context.hpp"
#include "campaign/timeline/stored_timeline.hpp"
#include "report/document/schema.hpp"

namespace starlane::api {

/// What a change to the timeline has to say of itself.
struct TimelineReceipt {
  std::optional<std::int64_t> event;  ///< The one that was added or changed.
  std::vector<std::string> notes;
};

/// For the referee alone. `base` is the run of its events, if there is one. It reads nothing from
/// the database, so a change that has been stored cannot end in an error.
void write_timeline_listing(Context& context, const campaign::StoredTimeline& timeline,
                            const OpenRun* base, const TimelineReceipt& receipt = {});
report::Schema timeline_schema();

}  // namespace starlane::api
