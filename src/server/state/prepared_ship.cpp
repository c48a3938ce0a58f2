#include "server/state/prepared_ship.hpp"

#include <utility>

#include "journey/preparing/prepared_graph.hpp"

namespace starlane::server {
namespace {

constexpr std::size_t most_idle_navigators = 2;
/// A navigator remembers its journeys, to bound later searches, so it must not last for ever.
constexpr int journeys_between_retirements = 500;

/// Held while a graph is built. The largest takes some 200 MB, so it is one at a time.
std::mutex preparing;

}  // namespace

PreparedShip::PreparedShip(const campaign::TravelGalaxy& travel, journey::Options options,
                           std::vector<std::string> notes)
    : travel_(travel), options_(std::move(options)), notes_(std::move(notes)) {
  const std::scoped_lock lock(preparing);
  prepared_ = journey::prepare_graph(travel.galaxy(), options_);
}

campaign::Answer PreparedShip::plan(const campaign::Calls& calls) {
  std::unique_ptr<campaign::Navigator> navigator = free_navigator();
  campaign::Answer answer = navigator->plan(calls);
  // Scratch space grows with the tank and the legs, and never shrinks.
  if (calls.size() <= 3 && !journey::has_tank(options_.ship)) {
    const std::scoped_lock lock(mutex_);
    journeys_ = (journeys_ + 1) % journeys_between_retirements;
    if (journeys_ != 0 && idle_.size() < most_idle_navigators) {
      idle_.push_back(std::move(navigator));
    }
  }
  return answer;
}

campaign::Obstacle PreparedShip::obstacle_to(const campaign::Calls& calls) {
  return campaign::ship_navigator(prepared_, travel_.galaxy(), options_)->obstacle_to(calls);
}

std::size_t PreparedShip::bytes() const {
  constexpr std::size_t bytes_a_place = 120 + (100 * most_idle_navigators);
  constexpr std::size_t bytes_a_link = 50;
  const std::size_t links = prepared_->graph ? prepared_->graph->graph.links().size() : 0;
  return prepared_->bytes() + (prepared_->places.size() * bytes_a_place) + (links * bytes_a_link);
}

std::unique_ptr<campaign::Navigator> PreparedShip::free_navigator() {
  if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
    std::unique_ptr<campaign::Navigator> navigator = std::move(idle_.back());
    idle_.pop_back();
    return navigator;
  }
  return campaign::ship_navigator(prepared_, travel_.galaxy(), options_);
}

}  // namespace starlane::server
