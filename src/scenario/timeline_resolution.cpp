#include "scenario/timeline_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "base/faulty_input.hpp"

namespace starlane::scenario {
namespace {

class TimelineResolver {
 public:
  TimelineResolver(Stack stack, const Cancellation& cancellation)
      : stack_(std::move(stack)), cancellation_(cancellation) {}

  ResolvedTimeline resolve(const Timeline& timeline) && {
    std::vector<EntryFault> unread = timeline.faults;
    std::ranges::sort(unread);
    for (const EntryFault& fault : unread) add_fault(fault);
    for (const Event& event : timeline.events) add(event);
    throw_any_faults(ErrorKind::bad_input,
                     fmt::format("the timeline has {} faults", faults_.size()), faults_);
    return std::move(resolved_);
  }

 private:
  struct Place {
    Hex hex;
    std::string label;
  };

  void add_fault(const EntryFault& fault) {
    faults_.push_back(to_string(fault.origin) + ": " + fault.message);
  }

  void add(const Event& event) {
    cancellation_.check();
    // The news may start at a world that the event removes or renames, or at one that it founds.
    std::string why_not;
    std::optional<Place> at = event.at ? place_named(event.at->text, why_not) : std::nullopt;
    Step step = step_of(event);
    if (event.at && !at) at = place_named(event.at->text, why_not);
    if (event.at && !at) add_fault({event.at->origin, why_not});
    resolved_.events.push_back({event.id, event.date, at ? std::optional(at->hex) : std::nullopt,
                                event.secret, std::move(step)});
    resolved_.at_labels.push_back(at ? at->label : "");
  }

  std::optional<Place> place_named(const std::string& name, std::string& why_not) try {
    const Hex hex = stack_.names().find_place(name);
    return Place{hex, distinct_label(stack_.galaxy(), hex)};
  } catch (const Error& error) {
    why_not = error.what();
    return std::nullopt;
  }

  /// The later events are resolved without a faulty one.
  Step step_of(const Event& event) {
    try {
      Stack::Layer layer = stack_.add(event.changes, cancellation_);
      for (const std::string& note : layer.notes)
        resolved_.notes.push_back(event_name(event.date, event.changes.title) + ": " + note);
      return std::move(layer.step);
    } catch (const FaultyInput& several) {
      std::ranges::copy(several.faults(), std::back_inserter(faults_));
    } catch (const Error& one) {
      if (one.kind() == ErrorKind::cancelled) throw;
      faults_.emplace_back(one.what());
    }
    return {};
  }

  Stack stack_;
  const Cancellation& cancellation_;
  ResolvedTimeline resolved_;
  std::vector<std::string> faults_;
};

}  // namespace

ResolvedTimeline resolve(const Timeline& timeline, Stack stack, const Cancellation& cancellation) {
  return TimelineResolver(std::move(stack), cancellation).resolve(timeline);
}

std::string event_name(calendar::Date date, const std::string& title) {
  return title.empty() ? to_string(date) : fmt::format("{} ({})", to_string(date), title);
}

}  // namespace starlane::scenario
