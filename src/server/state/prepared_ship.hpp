#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "campaign/journeys/travel_galaxy.hpp"

namespace starlane::server {

/// One ship with its limits in one galaxy, ready for any number of threads to plan with.
class PreparedShip {
 public:
  /// Prepares its graph. `travel` must outlive every call.
  PreparedShip(const campaign::TravelGalaxy& travel, journey::Options options,
               std::vector<std::string> notes = {});

  const journey::Options& options() const { return options_; }
  /// What was inferred in making the options.
  const std::vector<std::string>& notes() const { return notes_; }

  campaign::Answer plan(const campaign::Calls& calls);
  campaign::Obstacle obstacle_to(const campaign::Calls& calls);

  /// An estimate, with the scratch space that it keeps.
  std::size_t bytes() const;

 private:
  std::unique_ptr<campaign::Navigator> free_navigator();

  const campaign::TravelGalaxy& travel_;
  journey::Options options_;
  std::vector<std::string> notes_;
  std::shared_ptr<const journey::PreparedGraph> prepared_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<campaign::Navigator>> idle_;
  int journeys_ = 0;
};

}  // namespace starlane::server
