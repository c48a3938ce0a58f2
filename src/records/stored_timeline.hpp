#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "calendar/date.hpp"

namespace starlane::records {

/// Each name in it has its hex, so it means the same whatever other events rename.
struct StoredEvent {
  std::int64_t id = 0;  ///< 0 until it is stored. No number is used twice.
  calendar::Date date;
  std::string title;
  std::string at;  ///< Empty if its news starts nowhere.
  bool secret = false;
  std::string changes;  ///< TOML.

  friend bool operator==(const StoredEvent&, const StoredEvent&) = default;
};

struct StoredTimeline {
  std::string title;
  /// The number of the run that the events change, or "sample". Empty if none was ever stored.
  std::string run;
  std::vector<StoredEvent> events;  ///< By date, and then in the referee's order.

  friend bool operator==(const StoredTimeline&, const StoredTimeline&) = default;
};

}  // namespace starlane::records
