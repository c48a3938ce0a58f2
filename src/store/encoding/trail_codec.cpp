#include "store/encoding/trail_codec.hpp"

#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "store/encoding/varint.hpp"

namespace starlane::store {

// Footprints are copied as they lie in memory.
static_assert(std::endian::native == std::endian::little && sizeof(trade::Footprint) == 2);

void encode_trail(const trade::Trail& trail, std::string& bytes) {
  assert(!trail.footprints.empty() || trail.discounts.empty());
  if (trail.footprints.empty()) return;
  put_varint(trail.next_pair(), bytes);
  put_varint(static_cast<std::uint32_t>(trail.discounts.size()), bytes);
  const std::size_t size = trail.footprints.size() * sizeof(trade::Footprint);
  bytes.resize(bytes.size() + size);
  std::memcpy(&bytes[bytes.size() - size], trail.footprints.data(), size);
  for (std::uint32_t last_pair = 0; const auto [pair, link] : trail.discounts) {
    const std::uint32_t step = pair - std::exchange(last_pair, pair);
    put_varint((2 * link.value) + (step > 0 ? 1 : 0), bytes);
    if (step > 0) put_varint(step, bytes);
  }
}

bool decode_trail(std::string_view bytes, trade::Trail& trail) {
  while (!bytes.empty()) {
    const std::size_t pairs = take_varint(bytes);
    const std::size_t discounts = take_varint(bytes);
    const std::size_t size = pairs * sizeof(trade::Footprint);
    if (pairs == 0 || bytes.size() < size) return false;
    std::size_t pair = trail.footprints.size();
    trail.footprints.resize(pair + pairs);
    std::memcpy(static_cast<void*>(&trail.footprints[pair]), bytes.data(), size);
    bytes.remove_prefix(size);
    for (std::size_t done = 0; done < discounts; ++done) {
      if (bytes.empty()) return false;
      const std::uint32_t code = take_varint(bytes);
      if (code % 2 == 1) pair += take_varint(bytes);
      if (pair >= trail.footprints.size()) return false;
      trail.discounts.push_back({static_cast<std::uint32_t>(pair), search::LinkId{code / 2}});
    }
  }
  return true;
}

}  // namespace starlane::store
