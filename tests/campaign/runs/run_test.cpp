#include "campaign/runs/run.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <future>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/comms/networks.hpp"
#include "campaign/journeys/navigator.hpp"
#include "campaign/maps/drawing.hpp"
#include "campaign/queries/changes.hpp"
#include "campaign/queries/dossier.hpp"
#include "campaign/queries/owners.hpp"
#include "campaign/queries/rankings.hpp"
#include "campaign/queries/routes.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/runs/computation.hpp"
#include "campaign/runs/run_storage.hpp"
#include "sample/generator.hpp"
#include "support/files.hpp"

namespace starlane::campaign {
namespace {

/// GoogleTest's fixtures have a function of that name.
using OpenedRun = Run;
using Listing = std::vector<std::vector<std::int64_t>>;

/// Counts the moments at which work turns to it, and acts at one of them.
struct AtMoment : Observer {
  explicit AtMoment(int when = -1, std::function<void()> what = {})
      : moment(when), action(std::move(what)) {}

  void work_is_resumable() override { tick(); }
  void progress(std::string_view /*task*/, std::int64_t /*done*/, std::int64_t /*total*/) override {
    tick();
  }
  bool wants_to_cancel() override {
    tick();
    return !action && moment >= 0 && moments > moment;
  }
  void tick() {
    if (moments++ == moment && action) action();
  }

  int moment;
  std::function<void()> action;  ///< If there is none, it cancels from then on.
  int moments = 0;
};

auto is_cancelled() {
  return ::testing::Throws<Error>(::testing::Property(&Error::kind, ErrorKind::cancelled));
}

class ReadingARun : public ::testing::Test {
 protected:
  explicit ReadingARun(const sample::Blueprint& blueprint = {.columns = 36, .rows = 10}) {
    game.settings.assign("trade.min_btn=9", "the test");
    compute_run(game, recipe_for(game, sample::generate_galaxy(blueprint), {}, deaf), deaf);
  }

  /// Cuts one link of the stored run.
  Recipe variation() {
    OpenedRun base = open_run(game);
    Recipe recipe = recipe_varying(game, base, {}, deaf);
    const trade::LinkTrade link = base.links().back();
    recipe.plan.barriers.cuts.emplace_back(link.a, link.b);
    return recipe;
  }

  OpenedRun trial_of(Recipe recipe, Observer& observer) const {
    auto trial = compute_trial(game, std::move(recipe), observer);
    if (!trial) Cancellation::fail();
    return *std::move(trial);
  }

  static Listing found_by(RouteFinder& finder) {
    Listing listing;
    finder.find(1, [&](const HistoricRoute& route) {
      auto& row = listing.emplace_back();
      row = {route.number(), route.stored.cost.value, route.cost_now.value};
      for (const WorldId stop : route.path) row.push_back(stop.value);
    });
    return listing;
  }

  Listing routes_of(OpenedRun& run, Observer& observer, RouteOrder order = {}) const {
    RouteFinder finder(game, run, {.conditions = {.order = order}}, observer);
    return found_by(finder);
  }

  Listing fresh_routes_of(const Recipe& recipe) {
    OpenedRun fresh = trial_of({recipe.galaxy, recipe.plan}, deaf);
    return routes_of(fresh, deaf);
  }

  /// Whether it shares the rows of a stored run.
  bool borrows(const OpenedRun& trial) {
    return recipe_varying(game, trial, {}, deaf).base.has_value();
  }

  /// What three readers find, each on a thread of its own.
  std::vector<Listing> read_at_once(const OpenedRun& run) {
    std::vector<std::future<Listing>> readers(3);
    for (auto& reader : readers) {
      reader = std::async(std::launch::async, [&] {
        OpenedRun own = run.another_reader();
        Observer quiet;
        return routes_of(own, quiet);
      });
    }
    return {readers[0].get(), readers[1].get(), readers[2].get()};
  }

  void delete_base() { delete_runs(game, {RunId{1}}, deaf); }

  testing::TempDir folder;
  Campaign game{.database = folder / "game.db", .threads = 1};
  Observer deaf;
};

TEST_F(ReadingARun, ReadersShareTheGalaxyAndDoNotWaitForEachOther) {
  OpenedRun stored = open_run(game);
  OpenedRun trial = trial_of(variation(), deaf);
  ASSERT_TRUE(borrows(trial));
  for (OpenedRun* run : {&stored, &trial}) {
    const OpenedRun other = run->another_reader();
    EXPECT_EQ(&other.galaxy(), &run->galaxy());
    EXPECT_EQ(&other.gazetteer(), &run->gazetteer());

    const Listing expected = routes_of(*run, deaf);
    ASSERT_EQ(std::ssize(expected), run->info().totals.traffic.routes);
    std::vector<Listing> meanwhile;
    RouteFinder(game, *run, {}, deaf).find(1, [&](const HistoricRoute& /*route*/) {
      if (meanwhile.empty()) meanwhile = read_at_once(*run);
    });
    EXPECT_TRUE(meanwhile == std::vector(3, expected));
  }
}

TEST_F(ReadingARun, AReaderOutlivesTheTrialThatItCameFrom) {
  const Recipe recipe = variation();
  OpenedRun reader = trial_of(recipe, deaf).another_reader();
  EXPECT_TRUE(routes_of(reader, deaf) == fresh_routes_of(recipe));
}

TEST_F(ReadingARun, AReaderOfADeletedRunSaysSo) {
  OpenedRun reader = open_run(game).another_reader();
  delete_base();
  EXPECT_THAT([&] { routes_of(reader, deaf); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("run 1 of")));
}

TEST_F(ReadingARun, ATrialIsWholeWheneverItsBaseIsDeleted) {
  const Recipe recipe = variation();
  const Listing expected = fresh_routes_of(recipe);
  const auto compute_and_read = [&](Observer& observer) {
    OpenedRun trial = trial_of(recipe, observer);
    observer.stop_if_cancelled();
    return routes_of(trial, observer);
  };
  AtMoment counter;
  ASSERT_TRUE(compute_and_read(counter) == expected);
  ASSERT_GT(counter.moments, 6);

  const std::filesystem::path original = game.database;
  for (int moment = 0; moment < counter.moments; ++moment) {
    for (const bool whole_file : {false, true}) {
      game.database = folder / (std::to_string(moment) + (whole_file ? "-file.db" : "-run.db"));
      copy_file(original, game.database);
      AtMoment deleter(moment, [&] { whole_file ? void(remove(game.database)) : delete_base(); });
      EXPECT_TRUE(compute_and_read(deleter) == expected) << game.database;
      EXPECT_GT(deleter.moments, moment);
    }
  }
}

TEST_F(ReadingARun, ATrialRecoversOnceForAllItsReaders) {
  const Recipe recipe = variation();
  OpenedRun trial = trial_of(recipe, deaf);
  const Listing expected = routes_of(trial, deaf);
  const trade::Results results = trial.results();
  delete_base();
  EXPECT_TRUE(trial.results() == results);

  AtMoment impatient(2);
  EXPECT_THAT([&] { routes_of(trial, impatient); }, is_cancelled());
  EXPECT_TRUE(borrows(trial));

  EXPECT_TRUE(read_at_once(trial) == std::vector(3, expected));
  EXPECT_FALSE(borrows(trial));
  struct Idle : Observer {
    void work_is_resumable() override { ADD_FAILURE() << "it is computed again"; }
  } idle;
  EXPECT_TRUE(routes_of(trial, idle) == expected);
}

TEST_F(ReadingARun, EndsAPageBeforeTheRouteThatTakesItPastItsLegs) {
  OpenedRun run = open_run(game);
  for (const RouteOrder order : {RouteOrder::found, RouteOrder::cost_now}) {
    const Listing all = routes_of(run, deaf, order);
    for (const std::int64_t left : {100, 30, 7, 0}) {
      RouteFinder finder(game, run, {.conditions = {.order = order}}, deaf);
      finder.keep_to_page(std::ssize(all) - left, 30);
      const Listing page(all.end() - left, all.end() - left + std::min<std::int64_t>(left, 30));
      std::int64_t legs = 0;
      for (const auto& row : page) legs += std::ssize(row) - 4;
      EXPECT_EQ(finder.keep_to_legs(legs), 0);
      EXPECT_EQ(found_by(finder), page);
      EXPECT_EQ(finder.found_more(), left > 30);
      if (page.empty()) continue;
      EXPECT_EQ(finder.keep_to_legs(legs - 1), 0);
      EXPECT_EQ(found_by(finder), Listing(page.begin(), page.end() - 1));
      EXPECT_TRUE(finder.found_more());
      EXPECT_EQ(finder.keep_to_legs(0), std::ssize(page.front()) - 4);
    }
  }
}

class ReadingALongRun : public ReadingARun {
 protected:
  ReadingALongRun() : ReadingARun({.columns = 44, .rows = 18}) {}
};

TEST_F(ReadingALongRun, EveryQueryStopsWhenItIsCancelledAndHarmsNoLaterOne) {
  OpenedRun run = open_run(game);
  OpenedRun trial = trial_of(variation(), deaf);
  const Ranking all{worlds_passing(game, run, {}, deaf)};
  const Listing expected = routes_of(run, deaf);
  const std::vector<WorldId> worlds{WorldId{0}, WorldId{1}};
  const Calls calls{run.gazetteer().hexes.front(), run.gazetteer().hexes.back()};
  const std::vector<std::function<void(Observer&)>> queries{
      [&](Observer& it) { routes_of(run, it); },
      [&](Observer& it) { routes_of(trial, it, RouteOrder::cost_now); },
      [&](Observer& it) { RouteFinder(game, run, {}, it).keep_to_legs(1); },
      [&](Observer& it) { rank_worlds(game, run, all, it); },
      [&](Observer& it) { rank_links(run, all, it); },
      [&](Observer& it) { rank_areas(game, run, Grouping::subsectors, all, it); },
      [&](Observer& it) { rank_profiles(game, run, all, it); },
      [&](Observer& it) { list_owners(game, run, all, it); },
      [&](Observer& it) { dossier_of(game, run, worlds[0], 10, it); },
      [&](Observer& it) { compare_runs(game, run, trial, Pairs::compared, it); },
      [&](Observer& it) { main_routes(run, 3, worlds, it); },
      [&](Observer& it) { lane_navigator(run, {}, it)->plan(calls); }};
  for (std::size_t which = 0; which < queries.size(); ++which) {
    AtMoment counter;
    queries[which](counter);
    // SQLite's count of instructions goes on from query to query, so the last moment may not come.
    for (const int moment : {0, counter.moments / 3}) {
      AtMoment canceller(moment);
      EXPECT_THAT([&] { queries[which](canceller); }, is_cancelled()) << which << " " << moment;
      EXPECT_EQ(canceller.moments, moment + 1) << which;
    }
  }
  EXPECT_TRUE(routes_of(run, deaf) == expected);
}

TEST_F(ReadingARun, DesignsNoFurtherOnceItIsCancelledWithinOneNetwork) {
  OpenedRun run = open_run(game);
  const trade::Results results = run.results();
  const std::string polity = design_networks(game, run, results, {}, deaf).at(0).polity;
  AtMoment counter;
  const comms::Networks networks = design_networks(game, run, results, {polity}, counter);
  EXPECT_GT(counter.moments, std::ssize(networks.at(0).links));
  for (int moment = 1; moment < counter.moments - 2; moment += 7) {
    AtMoment canceller(moment);
    EXPECT_THAT([&] { design_networks(game, run, results, {polity}, canceller); }, is_cancelled());
    EXPECT_EQ(canceller.moments, moment + 1);
  }
}

TEST_F(ReadingARun, LeavesNoMapThatWasCancelled) {
  OpenedRun run = open_run(game);
  struct WhenDrawing : Observer {
    void progress(std::string_view task, std::int64_t /*done*/, std::int64_t /*total*/) override {
      is_drawing = task == "Drawing";
    }
    bool wants_to_cancel() override { return is_drawing; }
    bool is_drawing = false;
  };
  for (const MapKind kind : {MapKind::pdf, MapKind::html}) {
    WhenDrawing canceller;
    const MapOrder order{.folder = folder / "maps", .kinds = {kind}};
    EXPECT_THAT([&] { draw_run(game, run, order, canceller); }, is_cancelled());
    for (const auto& entry : std::filesystem::recursive_directory_iterator(order.folder))
      EXPECT_TRUE(entry.is_directory()) << entry;
  }
}

TEST_F(ReadingARun, StopsWaitingForAnotherWriterWhenItIsCancelled) {
  const store::LockedDatabase writer = lock_database(game, store::Access::update, deaf);
  AtMoment canceller(1);
  EXPECT_THAT([&] { label_run(game, RunId{1}, "late", canceller); }, is_cancelled());
}

TEST_F(ReadingALongRun, AsksTheObserverAlsoWhileItOnlyPassesOverRoutes) {
  OpenedRun run = open_run(game);
  const std::int64_t routes = run.info().totals.traffic.routes;
  ASSERT_GT(routes, 6000);
  for (const RouteOrder order : {RouteOrder::found, RouteOrder::cost_now}) {
    AtMoment counter;
    RouteFinder finder(game, run, {.conditions = {.order = order}}, counter);
    finder.keep_to_page(routes, 10);
    counter.moments = 0;
    EXPECT_EQ(finder.keep_to_legs(1), 0);
    EXPECT_GT(counter.moments, routes / 2000);
  }
}

}  // namespace
}  // namespace starlane::campaign
