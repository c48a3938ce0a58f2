#include "store/block_encoder.hpp"

#include <algorithm>
#include <bit>

namespace starlane::store {

BlockEncoder::BlockEncoder(const Galaxy& galaxy)
    : codec_(hexes_of(galaxy)), touched_((galaxy.worlds().size() / 64) + 1) {}

void BlockEncoder::encode(const trade::RouteForest& forest,
                          std::span<const trade::ForestRoute> block) {
  ++block_;
  written_.resize(std::max(written_.size(), forest.waypoints.size()));
  text_size_ = 0;
  paths_.clear();
  for (const trade::ForestRoute& route : block) paths_.push_back(add_path(forest, route));
  list_touched();
}

BlockEncoder::Slice BlockEncoder::add_path(const trade::RouteForest& forest,
                                           const trade::ForestRoute& route) {
  const auto& waypoints = forest.waypoints;
  trade::WaypointId known = route.end;
  for (; written_[known].block != block_; known = waypoints[known].before) {
    touch(waypoints[known].world);
    if (!waypoints[known].before.valid()) {
      written_[known] = {block_};
      break;
    }
    unwritten_.push_back(known);
  }

  const std::size_t room = text_size_ + ((route.jumps + 1) * PathCodec::most_bytes_a_jump);
  if (text_.size() < room) text_.resize(2 * room);
  char* const begin = &text_[text_size_];
  char* end = std::ranges::copy(text_of(written_[known].text), begin).out;
  const auto so_far = [&] { return Slice{text_size_, static_cast<std::uint32_t>(end - begin)}; };
  for (; !unwritten_.empty(); unwritten_.pop_back()) {
    const trade::WaypointId next = unwritten_.back();
    end = codec_.encode(waypoints[known].world, waypoints[next].world, end);
    written_[next] = {block_, so_far()};
    known = next;
  }
  const Slice path = so_far();
  text_size_ += path.size;
  return path;
}

void BlockEncoder::list_touched() {
  worlds_ = {};
  for (std::size_t word = 0; word < touched_.size(); ++word) {
    for (std::uint64_t& bits = touched_[word]; bits != 0; bits &= bits - 1) {
      worlds_.push_back(WorldId{(word * 64) + std::countr_zero(bits)});
    }
  }
}

}  // namespace starlane::store
