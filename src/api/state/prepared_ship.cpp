#include "api/state/prepared_ship.hpp"

#include <chrono>
#include <semaphore>
#include <utility>

#include "journey/preparing/prepared_graph.hpp"

namespace starlane::api {
namespace {

constexpr std::size_t most_idle_navigators = 2;
/// A navigator remembers its journeys, to bound later searches, so it must not last for ever.
constexpr int uses_between_retirements = 500;

/// Held while a graph is built. The largest takes some 200 MB, so only a few are built at a time.
class PreparationSlot {
 public:
  explicit PreparationSlot(campaign::Observer& observer) {
    while (!free_slots().try_acquire_for(std::chrono::milliseconds(50)))
      observer.stop_if_cancelled();
  }
  PreparationSlot(const PreparationSlot&) = delete;
  PreparationSlot& operator=(const PreparationSlot&) = delete;
  ~PreparationSlot() { free_slots().release(); }

 private:
  static std::counting_semaphore<>& free_slots() {
    static std::counting_semaphore<> slots(3);
    return slots;
  }
};

}  // namespace

class PreparedShip::BorrowedNavigator final : public campaign::Navigator {
 public:
  BorrowedNavigator(std::shared_ptr<PreparedShip> ship, campaign::Observer& observer)
      : ship_(std::move(ship)), navigator_(ship_->idle_or_fresh()) {
    navigator_->answer_to(&observer);
  }
  BorrowedNavigator(const BorrowedNavigator&) = delete;
  BorrowedNavigator& operator=(const BorrowedNavigator&) = delete;

  ~BorrowedNavigator() override {
    navigator_->answer_to(nullptr);
    if (!has_grown_) ship_->take_back(std::move(navigator_));
  }

  campaign::Answer plan(const campaign::Calls& waypoints) override {
    has_grown_ = has_grown_ || waypoints.size() > 3 || journey::has_tank(ship_->options_.ship);
    return navigator_->plan(waypoints);
  }

  campaign::Obstacle obstacle_to(const campaign::Calls& waypoints) override {
    has_grown_ = true;
    return navigator_->obstacle_to(waypoints);
  }

  std::optional<std::size_t> prepared_bytes() const override {
    return navigator_->prepared_bytes();
  }

 private:
  std::shared_ptr<PreparedShip> ship_;
  std::unique_ptr<campaign::Navigator> navigator_;
  /// Scratch space grows with the tank, the legs and any advice, and never shrinks.
  bool has_grown_ = false;
};

PreparedShip::PreparedShip(std::shared_ptr<const journey::PreparedGraph> prepared,
                           const Galaxy& galaxy, journey::Options options)
    : prepared_(std::move(prepared)), galaxy_(galaxy), options_(std::move(options)) {
  idle_.reserve(most_idle_navigators);
}

std::shared_ptr<PreparedShip> PreparedShip::in_memory(const Galaxy& galaxy,
                                                      journey::Options options,
                                                      campaign::Observer& observer) {
  const PreparationSlot slot(observer);
  auto prepared = prepare_ship(galaxy, options, observer);
  return std::make_shared<PreparedShip>(std::move(prepared), galaxy, std::move(options));
}

std::unique_ptr<campaign::Navigator> PreparedShip::navigator(campaign::Observer& observer) {
  return std::make_unique<BorrowedNavigator>(shared_from_this(), observer);
}

std::size_t PreparedShip::bytes() const {
  constexpr std::size_t bytes_a_place = 120 + (100 * most_idle_navigators);
  constexpr std::size_t bytes_a_link = 50;
  const std::size_t links = prepared_->graph ? prepared_->graph->graph.links().size() : 0;
  return prepared_->bytes() + (prepared_->places.size() * bytes_a_place) + (links * bytes_a_link);
}

std::unique_ptr<campaign::Navigator> PreparedShip::idle_or_fresh() {
  if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
    std::unique_ptr<campaign::Navigator> navigator = std::move(idle_.back());
    idle_.pop_back();
    return navigator;
  }
  return campaign::ship_navigator(prepared_, galaxy_, options_);
}

void PreparedShip::take_back(std::unique_ptr<campaign::Navigator> navigator) {
  const std::scoped_lock lock(mutex_);
  uses_ = (uses_ + 1) % uses_between_retirements;
  if (uses_ != 0 && idle_.size() < most_idle_navigators) idle_.push_back(std::move(navigator));
}

}  // namespace starlane::api
