#pragma once

#include <cstdint>
#include <string_view>

// Small numbers in few bytes: seven bits a byte, the lowest first (LEB128).
namespace starlane::store {

inline constexpr std::uint32_t varint_goes_on = 0x80;

inline void put_varint(std::uint32_t number, auto& bytes) {
  for (; number >= varint_goes_on; number >>= 7) {
    bytes.push_back(static_cast<char>(number | varint_goes_on));
  }
  bytes.push_back(static_cast<char>(number));
}

/// Takes what there is of it.
inline std::uint32_t take_varint(std::string_view& bytes) {
  std::uint32_t number = 0;
  for (int shift = 0; shift < 32 && !bytes.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    number |= (byte & ~varint_goes_on) << shift;
    if (byte < varint_goes_on) break;
  }
  return number;
}

}  // namespace starlane::store
