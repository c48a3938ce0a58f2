#pragma once

#include <cassert>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "store/encoding/varint.hpp"

namespace starlane::store {

/// Ascending ids in about a byte each: the gap from one to the next, as a varint.
template <class Item>
class PackedList {
 public:
  [[gnu::flatten]] void push_back(Item item) {
    assert(bytes_.empty() || item.value > last_);
    put_varint(item.value - std::exchange(last_, item.value), bytes_);
  }

  void clear() {
    bytes_.clear();
    last_ = 0;
  }

  std::string_view bytes() const { return {bytes_.data(), bytes_.size()}; }

  /// Only the first gap can be zero, and no other byte is.
  static bool is_sound(std::string_view bytes) {
    return bytes.find('\0', 1) == std::string_view::npos;
  }

  static void for_each(std::string_view bytes, auto visit) {
    for (std::uint32_t item = 0; !bytes.empty();) visit(Item{item += take_varint(bytes)});
  }

  static std::vector<Item> unpack(std::string_view bytes) {
    std::vector<Item> items;
    items.reserve(bytes.size());
    for_each(bytes, [&](Item item) { items.push_back(item); });
    return items;
  }

  static bool contains(std::string_view bytes, Item wanted) {
    for (std::uint32_t item = 0; !bytes.empty();) {
      item += take_varint(bytes);
      if (item >= wanted.value) return item == wanted.value;
    }
    return false;
  }

 private:
  std::vector<char> bytes_;
  std::uint32_t last_ = 0;
};

}  // namespace starlane::store
