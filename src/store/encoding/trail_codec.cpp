#include "store/encoding/trail_codec.hpp"

#include <bit>
#include <cstddef>
#include <cstring>
#include <span>
#include <vector>

namespace starlane::store {
namespace {

using trade::Trail;

// The structs are copied as they lie in memory.
static_assert(std::endian::native == std::endian::little);
static_assert(sizeof(Trail::Group) == 8 && sizeof(trade::Footprint) == 2 &&
              sizeof(trade::Discount) == 8);

template <class Item>
void put_items(std::span<const Item>& items, std::size_t count, std::string& bytes) {
  const std::size_t size = count * sizeof(Item);
  bytes.resize(bytes.size() + size);
  if (count > 0) std::memcpy(&bytes[bytes.size() - size], items.data(), size);
  items = items.subspan(count);
}

template <class Item>
bool take_items(std::string_view& bytes, std::size_t count, std::vector<Item>& items) {
  const std::size_t size = count * sizeof(Item);
  if (bytes.size() < size) return false;
  items.resize(items.size() + count);
  if (count > 0) std::memcpy(static_cast<void*>(&items[items.size() - count]), bytes.data(), size);
  bytes.remove_prefix(size);
  return true;
}

}  // namespace

void encode_trail(const Trail& trail, std::string& bytes) {
  std::span groups(trail.groups);
  std::span footprints(trail.footprints);
  std::span discounts(trail.discounts);
  for (const Trail::Group group : trail.groups) {
    put_items(groups, 1, bytes);
    put_items(footprints, group.pairs, bytes);
    put_items(discounts, group.discounts, bytes);
  }
}

bool decode_trail(std::string_view bytes, Trail& trail) {
  while (!bytes.empty()) {
    if (!take_items(bytes, 1, trail.groups) ||
        !take_items(bytes, trail.groups.back().pairs, trail.footprints) ||
        !take_items(bytes, trail.groups.back().discounts, trail.discounts)) {
      return false;
    }
  }
  return true;
}

}  // namespace starlane::store
