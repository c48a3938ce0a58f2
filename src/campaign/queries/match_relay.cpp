#include "campaign/queries/match_relay.hpp"

#include <utility>

#include "base/parallel.hpp"

namespace starlane::campaign {
namespace {

constexpr std::size_t matches_a_batch = 1024;
constexpr std::size_t batches_in_flight = 8;

}  // namespace

MatchRelay::MatchRelay(std::function<void(const Match&)> receive, int threads)
    : receive_(std::move(receive)), queue_(thread_count(threads) > 1) {}

void MatchRelay::pass(const Match& match) {
  batch_.items.push_back({match.route, match.path.size()});
  batch_.stops.insert(batch_.stops.end(), match.path.begin(), match.path.end());
  if (batch_.items.size() == matches_a_batch) send();
}

void MatchRelay::finish() {
  send();
  queue_.drain();
}

void MatchRelay::send() {
  const std::size_t stops = batch_.stops.size();
  queue_.push([this, batch = std::exchange(batch_, {})] { unpack(batch); },
              JobQueue::capacity_bytes / batches_in_flight);
  batch_.items.reserve(matches_a_batch);
  batch_.stops.reserve(2 * stops);
}

void MatchRelay::unpack(const Batch& batch) const {
  std::span<const WorldId> rest = batch.stops;
  for (const auto& [route, stops] : batch.items) {
    receive_({route, rest.first(stops)});
    rest = rest.subspan(stops);
  }
}

}  // namespace starlane::campaign
