#include "store/encoding/block_encoder.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstring>

namespace starlane::store {
namespace {

constexpr std::size_t bytes_at_once = 48;

}  // namespace

BlockEncoder::BlockEncoder(const Galaxy& galaxy) : hexes_(hexes_of(galaxy)) {}

[[gnu::flatten]] void BlockEncoder::encode(const trade::RouteForest& forest,
                                           std::span<const trade::ForestRoute> block,
                                           IdSet<WorldId>& on_paths) {
  ++block_;
  written_.resize(std::max(written_.size(), forest.hops.size()));
  text_size_ = 0;
  paths_.clear();
  for (const trade::ForestRoute& route : block) paths_.push_back(add_path(forest, route, on_paths));
}

BlockEncoder::Slice BlockEncoder::add_path(const trade::RouteForest& forest,
                                           const trade::ForestRoute& route,
                                           IdSet<WorldId>& on_paths) {
  const auto& hops = forest.hops;
  trade::ForestHopId known = route.end;
  for (; written_[known].block != block_; known = hops[known].before) {
    on_paths.insert(hops[known].world);
    if (!hops[known].before.valid()) {
      written_[known] = {block_};
      break;
    }
    unwritten_.push_back(known);
  }

  const std::size_t room =
      text_size_ + bytes_at_once + ((route.jumps + 1) * PathCodec::most_bytes_a_jump);
  if (text_.size() < room) text_.resize(2 * room);
  char* const begin = &text_[text_size_];
  char* end = repeat(written_[known].text, begin);
  const auto so_far = [&] { return Slice{text_size_, static_cast<std::uint32_t>(end - begin)}; };
  for (; !unwritten_.empty(); unwritten_.pop_back()) {
    const trade::ForestHopId next = unwritten_.back();
    end = PathCodec::encode(hexes_[hops[known].world], hexes_[hops[next].world], end);
    written_[next] = {block_, so_far()};
    known = next;
  }
  const Slice path = so_far();
  text_size_ += path.size;
  return path;
}

/// One copy of a fixed length covers most paths, and has no branch to be mispredicted.
char* BlockEncoder::repeat(Slice text, char* out) const {
  assert(out + std::max<std::size_t>(text.size, bytes_at_once) <= text_.data() + text_.size());
  std::array<char, bytes_at_once> bytes;
  std::memcpy(bytes.data(), &text_[text.begin], bytes_at_once);
  std::memcpy(out, bytes.data(), bytes_at_once);
  if (text.size > bytes_at_once) std::memcpy(out, &text_[text.begin], text.size);
  return out + text.size;
}

}  // namespace starlane::store
