#include <gmock/gmock.h>

#include <string>

#include "api/client.hpp"
#include "support/files.hpp"

namespace starlane::testing {
namespace {

TEST(ServedBooks, AreTheCampaignsUnlessTheServersSettingsHaveTheirOwn) {
  const TempDir folder;
  const auto database = folder / "starlane.db";
  Client referee({}, database);
  const json before = referee.ask("session").at("trading");
  referee.ask("load_book", {{"name", "kelp.csv"}}, {},
              "Roll,Good,Price,Tons\nalways,Kelp,100,1D\n");
  const json after = referee.ask("session").at("trading");
  EXPECT_EQ(after.at("goods"), json({"Kelp"}));
  EXPECT_NE(after.at("edition"), before.at("edition"));

  const auto file = folder.write("salt.csv", "Roll,Good,Price,Tons\nalways,Salt,100,1D\n");
  Client other({"cepheus.goods_file=" + file.string()}, database);
  EXPECT_EQ(other.ask("session").at("trading").at("goods"), json({"Salt"}));
  EXPECT_THAT(other.ask("book").dump(), ::testing::Not(::testing::HasSubstr("salt.csv")));
}

TEST(ServedShips, TakeThePlaceOfTheDefaultsWithoutANote) {
  Client client;
  EXPECT_EQ(client.ask("ships", {{"ship", "merchant-trader"}}).at(0).at("month"), 190'448);
  EXPECT_THAT(client.listener.notes, ::testing::IsEmpty());
}

}  // namespace
}  // namespace starlane::testing
