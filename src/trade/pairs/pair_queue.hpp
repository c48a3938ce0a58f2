#pragma once

#include <cstdint>
#include <deque>
#include <future>
#include <span>
#include <thread>

#include "trade/pairs/pairs.hpp"

namespace starlane::trade {

/// When a run finds its pairs. The first routes leave the other cores idle, so with more than one
/// thread the pairs can be found `meanwhile`, from the highest BTNs down.
enum class Pairing { beforehand, meanwhile };

/// The reachable pairs, to be taken in the order of the run.
class PairQueue {
 public:
  /// All that `finder` refers to must outlive this.
  PairQueue(const PairFinder& finder, int threads, Pairing pairing);

  /// These two may wait for pairs, and then throw as `PairFinder::find` does.
  const Pairs& all();
  bool empty();

  /// Whether `all` would not wait.
  bool is_complete() const;

  /// The rest is for a queue that was found not to be `empty`.
  search::NodeId origin() const { return pairs_.groups[group_].origin; }
  search::NodeId partner() const { return partners().front(); }

  /// The partners that remain in this group, the current one first.
  std::span<const search::NodeId> partners() const {
    return std::span(pairs_.groups[group_].partners).subspan(partner_);
  }
  bool starts_group() const { return partner_ == 0; }

  /// Takes `count` of the `partners`.
  void pop(std::size_t count = 1);
  std::int64_t taken() const { return taken_; }

 private:
  void add_stage();

  Pairs pairs_;
  std::deque<std::future<Pairs>> stages_;
  std::size_t group_ = 0;
  std::size_t partner_ = 0;
  std::int64_t taken_ = 0;
  std::jthread finder_;
};

}  // namespace starlane::trade
