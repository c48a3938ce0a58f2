#pragma once

#include <cassert>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace starlane::store {

/// Ascending ids in about a byte each: the gap from one to the next, seven bits a byte (LEB128).
template <class Item>
class PackedList {
 public:
  [[gnu::flatten]] void push_back(Item item) {
    assert(bytes_.empty() || item.value > last_);
    std::uint32_t gap = item.value - std::exchange(last_, item.value);
    for (; gap >= more; gap >>= 7) bytes_.push_back(static_cast<char>(gap | more));
    bytes_.push_back(static_cast<char>(gap));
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

  static std::vector<Item> unpack(std::string_view bytes) {
    std::vector<Item> items;
    items.reserve(bytes.size());
    for (std::uint32_t item = 0; !bytes.empty();) items.emplace_back(item += take_gap(bytes));
    return items;
  }

  static bool contains(std::string_view bytes, Item wanted) {
    for (std::uint32_t item = 0; !bytes.empty();) {
      item += take_gap(bytes);
      if (item >= wanted.value) return item == wanted.value;
    }
    return false;
  }

 private:
  static constexpr std::uint32_t more = 0x80;

  static std::uint32_t take_gap(std::string_view& bytes) {
    std::uint32_t gap = 0;
    for (int shift = 0; shift < 32 && !bytes.empty(); shift += 7) {
      const auto byte = static_cast<unsigned char>(bytes.front());
      bytes.remove_prefix(1);
      gap |= (byte & ~more) << shift;
      if (byte < more) break;
    }
    return gap;
  }

  std::vector<char> bytes_;
  std::uint32_t last_ = 0;
};

}  // namespace starlane::store
