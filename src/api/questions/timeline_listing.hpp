#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "api/context.hpp"
#include "report/document/schema.hpp"

namespace starlane::api {

/// What a change to the timeline has to say of itself.
struct TimelineReceipt {
  std::optional<std::int64_t> event;  ///< The one that was added or changed.
  std::vector<std::string> notes;
};

/// The timeline as it is now. It is for the referee alone.
void write_timeline_listing(Context& context, const TimelineReceipt& receipt = {});
report::Schema timeline_schema();

}  // namespace starlane::api
