#include "campaign/tuning/timing.hpp"

#include <functional>
#include <span>
#include <string_view>

#include "base/stopwatch.hpp"
#include "starlane/base/error.hpp"

namespace starlane::campaign {
namespace {

std::size_t fingerprint_of(const trade::RouteBatch& batch) {
  const auto bytes = std::as_bytes(std::span(batch.stops));
  return std::hash<std::string_view>{}({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

}  // namespace

Timing RunTimer::run(const search::Options& options, TimingLimit limit) {
  // A short timing is mostly noise, so it is repeated and the best time counts.
  constexpr int most_repeats = 5;
  const Stopwatch clock;
  Timing best = run_once(options, limit);
  for (int done = 1; done < most_repeats && clock.seconds() + best.seconds < limit.seconds / 2;
       ++done) {
    const Timing again = run_once(options, limit);
    if (again.pairs == best.pairs && again.seconds < best.seconds) best = again;
  }
  return best;
}

Timing RunTimer::run_once(const search::Options& options, TimingLimit limit) {
  const Stopwatch clock;
  trade::Run run(*galaxy_, rules_, {.search = options, .threads = threads_});
  Timing timing;
  for (std::size_t number = 0; const auto batch = run.next_batch(); ++number) {
    const std::size_t fingerprint = fingerprint_of(*batch);
    if (number == fingerprints_.size()) fingerprints_.push_back(fingerprint);
    if (fingerprints_[number] != fingerprint) {
      throw Error("two search settings gave different routes, which is a fault in Starlane");
    }
    timing.pairs = batch->pairs_done;
    if (timing.pairs >= limit.pairs || clock.seconds() >= limit.seconds) break;
  }
  timing.seconds = clock.seconds();
  timing.counters = run.counters();
  return timing;
}

}  // namespace starlane::campaign
