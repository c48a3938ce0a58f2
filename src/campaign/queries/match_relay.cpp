#include "campaign/queries/match_relay.hpp"

#include <utility>

#include "base/parallel.hpp"

namespace starlane::campaign {
namespace {

constexpr std::size_t matches_a_parcel = 1024;
constexpr std::size_t parcels_in_flight = 8;

}  // namespace

MatchRelay::MatchRelay(std::function<void(const Match&)> receive, int threads)
    : receive_(std::move(receive)), queue_(thread_count(threads) > 1) {}

void MatchRelay::pass(const Match& match) {
  parcel_.items.push_back({match.route, match.path.size()});
  parcel_.stops.insert(parcel_.stops.end(), match.path.begin(), match.path.end());
  if (parcel_.items.size() == matches_a_parcel) send();
}

void MatchRelay::finish() {
  send();
  queue_.drain();
}

void MatchRelay::send() {
  const std::size_t stops = parcel_.stops.size();
  queue_.push([this, parcel = std::exchange(parcel_, {})] { unpack(parcel); },
              JobQueue::capacity_bytes / parcels_in_flight);
  parcel_.items.reserve(matches_a_parcel);
  parcel_.stops.reserve(2 * stops);
}

void MatchRelay::unpack(const Parcel& parcel) const {
  std::span<const WorldId> rest = parcel.stops;
  for (const auto& [route, stops] : parcel.items) {
    receive_({route, rest.first(stops)});
    rest = rest.subspan(stops);
  }
}

}  // namespace starlane::campaign
