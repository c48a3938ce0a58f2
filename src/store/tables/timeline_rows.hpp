#pragma once

#include "records/stored_timeline.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

records::StoredTimeline read_timeline(Connection& connection);

/// Replaces the timeline, and numbers the new events. Call it within a transaction.
void write_timeline(Connection& connection, records::StoredTimeline& timeline);

}  // namespace starlane::store
