#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/bounds/route_history.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::store {

/// A stored run's routes as the history of a search whose nodes are the run's worlds.
/// It reads a world's routes when they are first asked for, and a path each time.
class StoredHistory final : public search::RouteHistory {
 public:
  /// `run` must outlive the history.
  explicit StoredHistory(StoredRun& run);

  std::span<const search::PastRoute> routes_at(search::NodeId node) override;
  std::span<const search::NodeId> path(search::PastRouteId route) override;

 private:
  StoredRun& run_;
  IdVector<search::NodeId, std::optional<std::vector<search::PastRoute>>> known_;
  std::vector<search::NodeId> path_;
};

}  // namespace starlane::store
