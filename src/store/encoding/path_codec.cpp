#include "store/encoding/path_codec.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

struct Step {
  int dx = 0;
  int dy = 0;
};

/// Numbers the steps within a square, row by row, from the character `first`.
struct StepCode {
  int first;
  int centre;
  int width;

  constexpr bool covers(Step step) const {
    const int reach = width - centre - 1;
    return std::abs(step.dx) <= reach && std::abs(step.dy) <= reach;
  }
  constexpr int character(Step step) const {
    return first + (width * (step.dx + centre)) + step.dy + centre;
  }
  constexpr Step step(int character) const {
    return {((character - first) / width) - centre, ((character - first) % width) - centre};
  }
};

constexpr StepCode short_steps{.first = 40, .centre = 4, .width = 9};  // Printable ASCII.
constexpr StepCode long_steps{.first = 0x10000, .centre = 512, .width = 1024};
constexpr std::size_t long_step_bytes = PathCodec::most_bytes_a_jump;

constexpr auto short_step_table = [] {
  std::array<Step, 256> steps;
  for (int byte = 0; Step & step : steps) step = short_steps.step(byte++);
  return steps;
}();

char* put_long_step(Step step, char* out) {
  if (!long_steps.covers(step))
    throw Error(ErrorKind::limit, "cannot store a jump of more than 511 parsecs");
  const int character = long_steps.character(step);
  *out++ = static_cast<char>(0xf0 | (character >> 18));
  for (const int shift : {12, 6, 0}) *out++ = static_cast<char>(0x80 | ((character >> shift) & 63));
  return out;
}

inline Step take_step(std::string_view& text) {
  int character = static_cast<unsigned char>(text.front());
  if (character < 0x80 || text.size() < long_step_bytes) {
    text.remove_prefix(1);
    return short_step_table[character];
  }
  character &= 7;
  for (const char byte : text.substr(1, 3)) character = (character << 6) | (byte & 63);
  text.remove_prefix(long_step_bytes);
  return long_steps.step(character);
}

}  // namespace

PathCodec::PathCodec(Hexes hexes)
    : hexes_(std::move(hexes)), by_hex_(std::bit_ceil(3 * hexes_.size())) {
  for (const WorldId world : hexes_.ids()) by_hex_[slot_of(hexes_[world])] = world;
}

inline std::size_t PathCodec::slot_of(Hex hex) const {
  const std::size_t mask = by_hex_.size() - 1;
  std::size_t slot = ((std::bit_cast<std::uint64_t>(hex) * 0x9e3779b97f4a7c15) >> 40) & mask;
  while (by_hex_[slot].valid() && hexes_[by_hex_[slot]] != hex) slot = (slot + 1) & mask;
  return slot;
}

char* PathCodec::encode(Hex from, Hex to, char* out) {
  const Step step{to.x - from.x, to.y - from.y};
  if (!short_steps.covers(step)) return put_long_step(step, out);
  *out = static_cast<char>(short_steps.character(step));
  return out + 1;
}

bool PathCodec::decode(WorldId origin, std::string_view text, std::vector<WorldId>& stops) const {
  stops.push_back(origin);
  for (Hex here = hexes_[origin]; !text.empty();) {
    const Step step = take_step(text);
    here = {here.x + step.dx, here.y + step.dy};
    const WorldId stop = by_hex_[slot_of(here)];
    if (!stop.valid()) return false;
    stops.push_back(stop);
  }
  return true;
}

bool PathCodec::touches(WorldId origin, std::string_view text, WorldId world) const {
  Step left{hexes_[world].x - hexes_[origin].x, hexes_[world].y - hexes_[origin].y};
  while ((left.dx | left.dy) != 0) {
    if (text.empty()) return false;
    const Step step = take_step(text);
    left = {left.dx - step.dx, left.dy - step.dy};
  }
  return true;
}

}  // namespace starlane::store
