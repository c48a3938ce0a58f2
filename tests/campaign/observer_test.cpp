#include <gmock/gmock.h>

#include <cstdint>
#include <string_view>

#include "base/remedy.hpp"
#include "campaign/observer.hpp"
#include "campaign/queries/rankings.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/runs/computation.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/tuning/trade_tuner.hpp"
#include "sample/generator.hpp"
#include "support/files.hpp"

namespace starlane::campaign {
namespace {

/// Cancels once it has heard of any progress.
struct Impatient : Observer {
  void progress(std::string_view /*task*/, std::int64_t /*done*/, std::int64_t /*total*/) override {
    heard = true;
  }
  bool wants_to_cancel() override { return heard; }
  bool heard = false;
};

ErrorKind kind_of(const auto& work) try {
  work();
  ADD_FAILURE() << "nothing was thrown";
  return {};
} catch (const Error& error) {
  return error.kind();
}

class UseCases : public ::testing::Test {
 protected:
  Recipe recipe() { return recipe_for(campaign, galaxy, {}, deaf); }

  testing::TempDir folder;
  Campaign campaign{.database = folder / "a.db", .threads = 1};
  Galaxy galaxy = sample::generate_galaxy({.seed = 1, .columns = 44, .rows = 18});
  Observer deaf;
};

TEST_F(UseCases, ACancelledRunResumesToTheSameResult) {
  Impatient impatient;
  EXPECT_FALSE(compute_run(campaign, recipe(), impatient));
  EXPECT_EQ(list_runs(campaign).at(0).state, RunState::interrupted);
  const FinishedRun resumed = resume_run(campaign, {}, deaf).value_or(FinishedRun());
  EXPECT_GT(resumed.results.totals.traffic.routes, 0);
  EXPECT_TRUE(resumed.results ==
              compute_run(campaign, recipe(), deaf).value_or(FinishedRun()).results);
}

TEST_F(UseCases, FailWithAKindAndNameNoCommand) {
  const auto open = [&] { open_run(campaign); };
  EXPECT_EQ(kind_of(open), ErrorKind::not_found);
  EXPECT_THAT(open, ::testing::ThrowsMessage<RemediableError>(
                        ::testing::Not(::testing::HasSubstr("`starlane"))));

  compute_run(campaign, recipe(), deaf);
  auto run = open_run(campaign);
  EXPECT_EQ(kind_of([&] { worlds_passing(campaign, run, {.sectors = {"Nowhere"}}, deaf); }),
            ErrorKind::not_found);
  EXPECT_EQ(kind_of([&] { rank_links(run, {.order = RankBy::gwp}, deaf); }), ErrorKind::usage);
  Impatient impatient;
  EXPECT_EQ(kind_of([&] { tune_trade(campaign, galaxy, 1, impatient); }), ErrorKind::cancelled);

  campaign.settings.assign("store.wait_seconds=0", "the test");
  const store::LockedDatabase writer = lock_database(campaign, store::Access::update, deaf);
  EXPECT_EQ(kind_of([&] { label_run(campaign, RunId{1}, "late", deaf); }), ErrorKind::busy);
}

}  // namespace

}  // namespace starlane::campaign
