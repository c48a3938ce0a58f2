#include "trade/pair_queue.hpp"

#include <chrono>

#include "base/parallel.hpp"

namespace starlane::trade {
namespace {

/// The lowest three BTNs have some nine tenths of the pairs, and routing the rest takes about as
/// long as finding them.
constexpr int later_btns = 3;

}  // namespace

PairQueue::PairQueue(const PairFinder& finder, int threads, Pairing pairing) {
  const int min_btn = finder.min_btn;
  const int spare_threads = thread_count(threads) - 1;
  if (pairing == Pairing::beforehand || spare_threads == 0) {
    pairs_ = finder.find({.least = min_btn}, threads);
    return;
  }
  pairs_ = finder.find({.least = min_btn + later_btns}, threads);
  later_ = std::async(std::launch::async, [=] {
    return finder.find({.least = min_btn, .below = min_btn + later_btns}, spare_threads);
  });
}

const Pairs& PairQueue::all() {
  if (later_.valid()) pairs_.append(later_.get());
  return pairs_;
}

bool PairQueue::empty() { return group_ == pairs_.groups.size() && group_ == all().groups.size(); }

bool PairQueue::is_complete() const {
  return !later_.valid() || later_.wait_for(std::chrono::seconds{0}) == std::future_status::ready;
}

void PairQueue::pop(std::size_t count) {
  taken_ += static_cast<std::int64_t>(count);
  partner_ += count;
  if (partner_ < pairs_.groups[group_].partners.size()) return;
  ++group_;
  partner_ = 0;
  if (group_ + 1 < pairs_.groups.size()) {
    __builtin_prefetch(pairs_.groups[group_ + 1].partners.data());
  }
}

}  // namespace starlane::trade
