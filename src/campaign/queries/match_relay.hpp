#pragma once

#include <functional>
#include <vector>

#include "base/job_queue.hpp"
#include "campaign/records.hpp"

namespace starlane::campaign {

/// Hands matches, in order, to a function on another thread, so that printing them overlaps reading
/// the next ones, which saves three tenths of a long listing.
class MatchRelay {
 public:
  MatchRelay(std::function<void(const Match&)> receive, int threads);

  /// These throw what `receive` has thrown.
  void pass(const Match& match);
  void finish();

 private:
  struct Batch {
    struct Item {
      RouteRecord route;
      std::size_t stops = 0;
    };
    std::vector<Item> items;
    std::vector<WorldId> stops;
  };

  void send();
  void unpack(const Batch& batch) const;

  std::function<void(const Match&)> receive_;
  Batch batch_;
  JobQueue queue_;  ///< Last, so that its thread ends before what it uses goes away.
};

}  // namespace starlane::campaign
