#pragma once

#include <cstddef>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

namespace starlane::api {

/// Keeps what is dear to make, up to a total weight, and forgets the least recently used first. The
/// latest value stays whatever it weighs. Threads that want the same value make it once.
class Cache {
 public:
  explicit Cache(std::size_t capacity) : capacity_(capacity) {}

  /// `make` gives a `shared_ptr` to a value, and `weigh` is asked about that. A key must always
  /// stand for the same type. Nothing is kept if `make` throws.
  template <class Make, class Weigh>
  auto get(const std::string& key, Make make, Weigh weigh) {
    using Value = typename decltype(make())::element_type;
    return std::static_pointer_cast<Value>(find_or_make(key, [&] {
      const std::shared_ptr<Value> value = make();
      return Made{value, weigh(*value)};
    }));
  }

  /// For values that know their size.
  template <class Make>
  auto get(const std::string& key, Make make) {
    return get(key, make, [](const auto& value) { return value.bytes(); });
  }

  void forget_all_under(std::string_view key_prefix);

 private:
  struct Made {
    std::shared_ptr<void> value;
    std::size_t weight = 0;
  };
  struct Entry {
    std::string key;
    std::size_t weight = 0;  ///< Under the cache's mutex.
    std::mutex making;
    std::shared_ptr<void> value;  ///< Under `making`.
  };
  using Entries = std::list<std::shared_ptr<Entry>>;

  std::shared_ptr<void> find_or_make(const std::string& key, const std::function<Made()>& make);
  std::shared_ptr<Entry> entry_for(const std::string& key);
  /// What they return ends outside the lock, since a value's end may use a cache.
  Entries settle(Entry& made, std::size_t weight);
  Entries take_out(const std::function<bool(const Entry&)>& unwanted);

  const std::size_t capacity_;
  std::mutex mutex_;
  Entries entries_;  ///< The most recently used first.
};

}  // namespace starlane::api
