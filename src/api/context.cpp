#include "api/context.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace starlane::api {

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
