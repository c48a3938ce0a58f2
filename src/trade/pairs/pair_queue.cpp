#include "trade/pairs/pair_queue.hpp"

#include <array>
#include <chrono>
#include <exception>
#include <utility>

#include "base/parallel.hpp"

namespace starlane::trade {
namespace {

/// Where the stages begin, above the least BTN. Each has some ten times the pairs of the one
/// before, and is found while that is routed.
constexpr std::array stage_floors{5, 3, 0};

using Promises = std::array<std::promise<Pairs>, stage_floors.size()>;

void find_stages(const std::stop_token& stop, PairFinder finder, int threads, Promises promises) {
  BtnRange btns;
  for (std::size_t stage = 0; stage < promises.size() && !stop.stop_requested(); ++stage) {
    btns.least = finder.min_btn + stage_floors[stage];
    try {
      promises[stage].set_value(finder.find(btns, threads));
    } catch (...) {
      promises[stage].set_exception(std::current_exception());
      return;
    }
    btns.below = btns.least;
  }
}

}  // namespace

PairQueue::PairQueue(const PairFinder& finder, int threads, Pairing pairing) {
  const int spare_threads = thread_count(threads) - 1;
  if (pairing == Pairing::beforehand || spare_threads == 0) {
    pairs_ = finder.find({.least = finder.min_btn}, threads);
    return;
  }
  Promises promises;
  for (auto& promise : promises) stages_.push_back(promise.get_future());
  finder_ = std::jthread(find_stages, finder, spare_threads, std::move(promises));
}

const Pairs& PairQueue::all() {
  while (!stages_.empty()) add_stage();
  return pairs_;
}

bool PairQueue::empty() {
  while (group_ == pairs_.groups.size() && !stages_.empty()) add_stage();
  return group_ == pairs_.groups.size();
}

bool PairQueue::is_complete() const {
  return stages_.empty() ||
         stages_.back().wait_for(std::chrono::seconds{0}) == std::future_status::ready;
}

void PairQueue::add_stage() {
  std::future<Pairs> stage = std::move(stages_.front());
  stages_.pop_front();
  pairs_.append(stage.get());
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
