#pragma once

#include <string>
#include <vector>

#include "scenario/chronicle.hpp"
#include "scenario/stack.hpp"

namespace starlane::scenario {

struct ResolvedTimeline {
  std::vector<ResolvedEvent> events;
  std::vector<std::string> at_labels;  ///< By event: a name that finds its `at`, if it has one.
  std::vector<std::string> notes;      ///< What was inferred, and what has no effect.
};

/// Resolves each event on what the earlier ones leave of the stack's galaxy, whatever their dates.
/// Throws `Error` for one fault, and `FaultyInput` with all of several.
ResolvedTimeline resolve(const Timeline& timeline, Stack stack,
                         const Cancellation& cancellation = {});

/// "187-1107 (Ruby falls)"
std::string event_name(calendar::Date date, const std::string& title);

}  // namespace starlane::scenario
