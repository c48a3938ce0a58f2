#include "api/context.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "api/common/viewpoint.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

/// A command without a date is about the run before all events, which the referee may not expect.
void note_events_left_out(const OpenRun& base, Context& context) {
  const std::string flag = context.control("date");
  if (!flag.starts_with("--")) return;  // This command takes no date.
  const campaign::StoredTimeline timeline = read_timeline(context.campaign());
  if (timeline.events.empty() || timeline.run != base.description().id) return;
  const calendar::Date today = context.date();
  const auto past = std::ranges::count_if(
      timeline.events, [&](const campaign::StoredEvent& event) { return event.date <= today; });
  if (past == 0) return;
  context.hint(fmt::format("This is without the timeline's {} so far; for today, add {} today.",
                           text::counted(past, "event"), flag));
}

}  // namespace

SharedRun Context::run(std::optional<std::string_view> id) {
  View wanted = view;
  wanted.is_dated = wanted.is_dated || sees_as_party(*this);
  run_before_events = open_base(id ? std::optional(take_view(*id, wanted)) : id, wanted, *this);
  if (!id && !wanted.is_dated && is_command() && audience == Audience::referee)
    note_events_left_out(*run_before_events, *this);
  return as_seen(run_before_events, wanted, *this);
}

SharedRun Context::other_run(std::string_view name) {
  View its_view;
  const SharedRun base = open_base(take_view(name, its_view), its_view, *this);
  return as_seen(base, its_view, *this);
}

void Context::name_run(std::string_view name) { run_id = take_view(name, view); }

calendar::Date Context::date() {
  return view.date ? *view.date : dated_runs().annals()->state.today();
}

const campaign::Campaign& Context::campaign() {
  if (changes_.empty()) return usual_;
  if (changed_) return *changed_;
  campaign::Campaign& changed = changed_.emplace(usual_);
  for (const auto& [key, value, origin] : changes_) changed.settings.set(key, value, origin);
  return changed;
}

void Context::change_setting(SettingChange change) {
  assert(!changed_);  // Whoever has read the settings would not see it.
  changes_.push_back(std::move(change));
}

const settings::Value& Context::setting(std::string_view key) const {
  const auto change = std::ranges::find(changes_, key, &SettingChange::key);
  return change == changes_.end() ? usual_.settings.value(key) : change->value;
}

}  // namespace starlane::api
