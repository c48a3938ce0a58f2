#include "store/tables/timeline_rows.hpp"

#include <cassert>
#include <cstdint>
#include <string>

namespace starlane::store {

records::StoredTimeline read_timeline(Connection& connection) {
  constexpr calendar::Date end_of_time = calendar::Date::of(1, calendar::last_year + 1);
  Statement head(connection, "SELECT title, run FROM campaign_timeline");
  if (!head.step()) return {};
  records::StoredTimeline timeline{std::string(head.text(0)), std::string(head.text(1))};
  Statement row(connection,
                "SELECT id, date, title, at, secret, changes FROM event_rows "
                "ORDER BY date, position");
  while (row.step()) {
    timeline.events.push_back({.id = row.integer(0),
                               .date = {row.integer_below(1, end_of_time.days)},
                               .title = std::string(row.text(2)),
                               .at = std::string(row.text(3)),
                               .secret = row.integer(4) != 0,
                               .changes = std::string(row.text(5))});
  }
  return timeline;
}

void write_timeline(Connection& connection, records::StoredTimeline& timeline) {
  assert(connection.in_transaction());
  connection.execute("DELETE FROM event_rows");
  Statement(connection, "INSERT OR REPLACE INTO campaign_timeline VALUES (1, ?, ?)")
      .run(timeline.title, timeline.run);
  // A new number must not be one that a later row brings along.
  Statement insert(connection, "INSERT INTO event_rows VALUES (nullif(?, 0), ?, ?, ?, ?, ?, ?)");
  for (const bool is_new : {false, true}) {
    for (std::int64_t position = 0; position < std::ssize(timeline.events); ++position) {
      records::StoredEvent& event = timeline.events[position];
      if ((event.id == 0) != is_new) continue;
      insert.run(event.id, position, event.date.days, event.title, event.at,
                 std::int64_t{event.secret ? 1 : 0}, event.changes);
      event.id = connection.integer("SELECT last_insert_rowid()");
    }
  }
}

}  // namespace starlane::store
