#include "api/context.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "api/common/viewpoint.hpp"

namespace starlane::api {

SharedRun Context::run(std::optional<std::string_view> id) {
  View wanted = view;
  wanted.is_dated = wanted.is_dated || sees_as_party(*this);
  run_before_events = open_base(id ? std::optional(take_view(*id, wanted)) : id, wanted, *this);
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
