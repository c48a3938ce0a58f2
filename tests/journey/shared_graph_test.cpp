#include <gtest/gtest.h>

#include <cstddef>
#include <functional>
#include <latch>
#include <memory>
#include <thread>
#include <vector>

#include "journey/scenes.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

using namespace starlane::testing;

constexpr std::size_t threads = 8;
constexpr std::size_t questions = 24;

struct Answer {
  std::vector<std::vector<Hex>> paths;
  std::vector<Reached> reached;
  friend bool operator==(const Answer&, const Answer&) = default;

  void add(const Journey& journey) {
    paths.emplace_back();
    for (const Stop& stop : journey.stops) paths.back().push_back(stop.hex);
  }
};

Answer ask(Planner& planner, const Galaxy& galaxy, std::size_t question) {
  Random random(question);
  const std::vector<Hex> hexes = random_hexes(galaxy, random, 3);
  Answer answer;
  Journey journey = planner.plan_through({hexes[0], hexes[1]});
  while (journey.status == Status::partial) journey = planner.resume();
  answer.add(journey);
  if (question % 8 == 0) {
    for (const Journey& each : planner.plan_to_each(hexes[2], hexes)) answer.add(each);
  }
  if (question % 8 == 1) answer.reached = planner.reach(hexes[2], 2);
  return answer;
}

/// Each thread asks in another order, so its earlier journeys give it other bounds. Even so it must
/// choose among equally good journeys as a fresh planner does.
void expect_the_answers_of_one_thread(const std::function<void(Options&)>& vary) {
  Random random(1);
  const Galaxy galaxy = with_many_zones(patch_of_galaxy(5, 20, 50), random);
  Options options = settings::default_journey_options();
  options.region_size = 30;
  vary(options);
  const std::shared_ptr<const PreparedGraph> prepared = prepare_graph(galaxy, options);

  std::vector<std::vector<Answer>> answers(threads, std::vector<Answer>(questions));
  std::latch all_ready(threads);
  std::vector<std::thread> workers;
  workers.reserve(threads);
  for (std::size_t thread = 0; thread < threads; ++thread) {
    workers.emplace_back([&, thread] {
      all_ready.arrive_and_wait();
      Planner planner(prepared);
      for (std::size_t asked = 0; asked < questions; ++asked) {
        const std::size_t question = (asked + (3 * thread)) % questions;
        answers[thread][question] = ask(planner, galaxy, question);
      }
    });
  }
  for (std::thread& worker : workers) worker.join();

  const std::shared_ptr<const PreparedGraph> unshared = prepare_graph(galaxy, options);
  std::size_t stops = 0;
  for (std::size_t question = 0; question < questions; ++question) {
    Planner alone(unshared);
    const Answer expected = ask(alone, galaxy, question);
    stops += expected.paths.front().size();
    for (const auto& given : answers) EXPECT_EQ(given[question], expected) << question;
  }
  EXPECT_GT(stops, 3 * questions);
}

TEST(SharedGraph, ServesEightThreadsWithEachPreparation) {
  for (const auto kind : {Preparation::none, Preparation::max_heuristic, Preparation::transit}) {
    expect_the_answers_of_one_thread([&](Options& options) { options.prepare = kind; });
  }
}

TEST(SharedGraph, ServesEightThreadsWithWeightsAndABudget) {
  expect_the_answers_of_one_thread([](Options& options) {
    options.weights.weight = 1.5;
    options.budget = 5;
  });
}

TEST(SharedGraph, ServesEightThreadsWithATank) {
  for (const bool deep_space : {false, true}) {
    expect_the_answers_of_one_thread([&](Options& options) {
      options.ship.tank = Parsecs{4};
      options.deep_space = deep_space;
      options.objective = deep_space ? Objective::jumps : Objective::credits;
    });
  }
}

TEST(SharedGraph, OnePlannersWeightsAreItsOwn) {
  const Galaxy galaxy = patch_of_galaxy(5, 10, 80);
  const auto prepared = prepare_graph(galaxy, settings::default_journey_options());
  Planner hasty(prepared);
  hasty.set_weights({.weight = 2});
  const Waypoints ends{WorldId{0}, WorldId{30}};
  EXPECT_FALSE(hasty.plan(ends).optimal);
  EXPECT_TRUE(Planner(prepared).plan(ends).optimal);
}

}  // namespace
}  // namespace starlane::journey
