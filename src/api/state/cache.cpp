#include "api/state/cache.hpp"

#include <algorithm>
#include <iterator>

namespace starlane::api {
namespace {

/// A look-up goes through all of them.
constexpr std::size_t most_cache_entries = 400;

}  // namespace

void Cache::forget_all_under(std::string_view key_prefix) {
  take_out([&](const Entry& entry) { return entry.key.starts_with(key_prefix); });
}

std::shared_ptr<void> Cache::find_or_make(const std::string& key,
                                          const std::function<Made()>& make) {
  const std::shared_ptr<Entry> entry = entry_for(key);
  Entries forgotten;
  const std::scoped_lock lock(entry->making);
  if (entry->value) return entry->value;
  try {
    const Made made = make();
    entry->value = made.value;
    forgotten = settle(*entry, made.weight);
  } catch (...) {
    forgotten = take_out([&](const Entry& each) { return &each == entry.get(); });
    throw;
  }
  return entry->value;
}

std::shared_ptr<Cache::Entry> Cache::entry_for(const std::string& key) {
  const std::scoped_lock lock(mutex_);
  const auto found = std::ranges::find(entries_, key, &Entry::key);
  if (found == entries_.end()) {
    entries_.emplace_front(std::make_shared<Entry>())->key = key;
  } else {
    entries_.splice(entries_.begin(), entries_, found);
  }
  return entries_.front();
}

Cache::Entries Cache::settle(Entry& made, std::size_t weight) {
  std::size_t total = weight;
  std::size_t count = 1;
  return take_out([&](const Entry& entry) {
    if (&entry == &made) {
      made.weight = weight;
      return false;
    }
    total += entry.weight;
    return ++count > most_cache_entries || (entry.weight > 0 && total > capacity_);
  });
}

Cache::Entries Cache::take_out(const std::function<bool(const Entry&)>& unwanted) {
  Entries taken;
  const std::scoped_lock lock(mutex_);
  for (auto next = entries_.begin(); next != entries_.end();) {
    const auto entry = next++;
    if (unwanted(**entry)) taken.splice(taken.end(), entries_, entry);
  }
  return taken;
}

}  // namespace starlane::api
