#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calendar/date.hpp"
#include "scenario/scenario.hpp"
#include "starlane/base/id.hpp"

namespace starlane::scenario {

/// The number of a stored event. It stays the same when the event is moved.
using EventId = Id<struct EventKind>;

/// A dated scenario, whose title is that of `changes`.
struct Event {
  EventId id;  ///< None unless it is stored.
  calendar::Date date;
  std::optional<Mention> at;  ///< Where its news starts. If nowhere, all know of it at once.
  bool secret = false;        ///< Its news never spreads.
  Scenario changes;
};

struct Timeline {
  std::string title;
  std::vector<Event> events;       ///< By date, and then in the order of the file.
  std::vector<EntryFault> faults;  ///< Those outside the entries of its events.
};

/// `source` names the text in faults. Throws `Error` only if it is not TOML, or nests too deeply.
Timeline parse_timeline(std::string_view toml, const std::string& source);

/// The entries of a stored event. Faults name `source`, but no line.
Scenario parse_stored_changes(std::string_view toml, const std::string& source);

/// Restores the order of the events after some dates were changed.
void sort_by_date(std::vector<Event>& events);

}  // namespace starlane::scenario
