#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "campaign/journeys/navigator.hpp"

namespace starlane::api {

/// One ship with its limits in one galaxy, ready for any number of threads to plan with.
class PreparedShip : public std::enable_shared_from_this<PreparedShip> {
 public:
  /// `galaxy` must outlive every call.
  PreparedShip(std::shared_ptr<const journey::PreparedGraph> prepared, const Galaxy& galaxy,
               journey::Options options);

  /// Prepares its graph, and leaves nothing in the database.
  static std::shared_ptr<PreparedShip> in_memory(const Galaxy& galaxy, journey::Options options,
                                                 campaign::Observer& observer);

  const journey::Options& options() const { return options_; }

  /// For one thread, whose searches `observer` may cancel. When it ends, its scratch space may
  /// serve a later request.
  std::unique_ptr<campaign::Navigator> navigator(campaign::Observer& observer);

  /// An estimate, with the scratch space that it keeps.
  std::size_t bytes() const;

 private:
  class BorrowedNavigator;

  std::unique_ptr<campaign::Navigator> idle_or_fresh();
  void take_back(std::unique_ptr<campaign::Navigator> navigator);

  std::shared_ptr<const journey::PreparedGraph> prepared_;
  const Galaxy& galaxy_;
  journey::Options options_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<campaign::Navigator>> idle_;
  int uses_ = 0;
};

}  // namespace starlane::api
