#include "store/encoding/pair_log_codec.hpp"

#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "store/encoding/varint.hpp"

namespace starlane::store {

// Outcomes are copied as they lie in memory.
static_assert(std::endian::native == std::endian::little && sizeof(trade::PairOutcome) == 2);

void encode_pair_log(const trade::PairLog& pair_log, std::string& bytes) {
  assert(!pair_log.outcomes.empty() || pair_log.discounts.empty());
  if (pair_log.outcomes.empty()) return;
  put_varint(pair_log.next_pair(), bytes);
  put_varint(static_cast<std::uint32_t>(pair_log.discounts.size()), bytes);
  const std::size_t size = pair_log.outcomes.size() * sizeof(trade::PairOutcome);
  bytes.resize(bytes.size() + size);
  std::memcpy(&bytes[bytes.size() - size], pair_log.outcomes.data(), size);
  for (std::uint32_t last_pair = 0; const auto [pair, link] : pair_log.discounts) {
    const std::uint32_t step = pair - std::exchange(last_pair, pair);
    put_varint((2 * link.value) + (step > 0 ? 1 : 0), bytes);
    if (step > 0) put_varint(step, bytes);
  }
}

bool decode_pair_log(std::string_view bytes, trade::PairLog& pair_log) {
  while (!bytes.empty()) {
    const std::size_t pairs = take_varint(bytes);
    const std::size_t discounts = take_varint(bytes);
    const std::size_t size = pairs * sizeof(trade::PairOutcome);
    if (pairs == 0 || bytes.size() < size) return false;
    std::size_t pair = pair_log.outcomes.size();
    pair_log.outcomes.resize(pair + pairs);
    std::memcpy(static_cast<void*>(&pair_log.outcomes[pair]), bytes.data(), size);
    bytes.remove_prefix(size);
    for (std::size_t done = 0; done < discounts; ++done) {
      if (bytes.empty()) return false;
      const std::uint32_t code = take_varint(bytes);
      if (code % 2 == 1) pair += take_varint(bytes);
      if (pair >= pair_log.outcomes.size()) return false;
      pair_log.discounts.push_back({static_cast<std::uint32_t>(pair), search::LinkId{code / 2}});
    }
  }
  return true;
}

}  // namespace starlane::store
