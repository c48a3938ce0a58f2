#include "campaign/secrets/handout.hpp"

#include <string>
#include <vector>

#include "api/common/viewpoint.hpp"
#include "api/state/client_context.hpp"
#include "server/secrets/twin_campaigns.hpp"

namespace starlane::testing {
namespace {

using api::Audience;
using ::testing::AnyOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// What the file holds, before it is packed into a page.
campaign::Handout handout_of(const campaign::Campaign& campaign) {
  api::Workspace workspace(campaign, std::nullopt, {}, [](const auto& /*slice*/) {});
  campaign::Observer deaf;
  api::ClientContext players(workspace, deaf, Audience::player);
  const api::SharedRun run = players.open_run("1");
  const api::History history(run, players);
  return make_handout(campaign.seen_by(Audience::player), *api::OpenRun::Reader(*run, deaf),
                      history.players_timeline(), deaf);
}

TEST(Handout, AnswersAsTheRefereesCampaignAnswersAPlayerAndHoldsNoSecret) {
  const TwinCampaign game(Twin::first);
  game.must({"secrets", "view", "known"});
  game.folder.write("goods.csv",
                    "Roll,Good,Base price,Tons,Cheap on,Dear on\n"
                    "always,Dreamwine,9000,2D,Hi+2,Ri+3\n11-66,Rope,90,2D,,\n");
  game.folder.write("own.toml",
                    "cepheus.goods_file = 'goods.csv'\ncomms.min_worlds = 3\n"
                    "polities.Xa = 'The Golden Horde'\n");
  campaign::Campaign campaign{.database = game.database(), .threads = 1};
  campaign.settings.merge_file(game.folder / "own.toml");
  const auto [database, settings] = handout_of(campaign);
  EXPECT_THAT(database + settings,
              Not(AnyOf(HasSubstr("Xanadu"), HasSubstr("khan"), HasSubstr("Horde"),
                        HasSubstr("Codename"), HasSubstr("Lair"), HasSubstr("Jarl falls"),
                        HasSubstr("invasion"), HasSubstr("goods.csv"))));

  game.folder.write("handout.db", database);
  game.folder.write("handout.toml", settings);
  std::string all;
  for (const Words& question : std::vector<Words>{{"campaign"},
                                                  {"gazette"},
                                                  {"notes"},
                                                  {"worlds"},
                                                  {"worlds", "--date", "020-1105"},
                                                  {"report", "ports"},
                                                  {"route", "Tarn", "Garth"},
                                                  {"port", "Tarn"},
                                                  {"goods", "Tarn"},
                                                  {"ships"}}) {
    const Words asked = question + Words{"--as-player", "--format", "json"};
    const Outcome live = game.run(asked + Words{"--config", "own.toml"});
    EXPECT_EQ(live.status, 0) << question[0] << live.err;
    EXPECT_EQ(game.run(asked + Words{"--config", "handout.toml", "--db", "handout.db"}).out,
              live.out)
        << question[0];
    all += live.out;
  }
  for (const char* fact : {"Dreamwine", "Lucky Star", "Newhope", "A strike", "100-1105"})
    EXPECT_THAT(all, HasSubstr(fact));
}

}  // namespace
}  // namespace starlane::testing
