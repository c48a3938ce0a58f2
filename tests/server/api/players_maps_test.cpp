#include <string>

#include "server/served.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class PlayersMaps : public ServedTest {
 protected:
  PlayersMaps() {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tPBG\n0101\tTarn\tA788999-C\t503\n0102\tEtain\tB564899-A\t402\n"
                 "0901\tAsk\tC566700-9\t201\n");
    output_of({"trade", "Home.tab"});
  }
};

TEST_F(PlayersMaps, AreTheSameFromTheCommandLineAndTheServer) {
  serve();
  EXPECT_EQ(json_of({"booklet", "--theme", "mono"}),
            json::parse(R"([{"file": "Home booklet.pdf", "pages": 7}])"));
  EXPECT_TRUE(get("/api/v1/runs/1/booklet?sector=home&theme=mono").body ==
              read_file(folder / "Home booklet.pdf"));

  json grid = json_of({"tabletop", "Home A", "--hex-pixels", "60", "--mains"});
  EXPECT_EQ(grid, json::parse(R"({"area": "Subsector A", "width": 434, "height": 630, "columns": 8,
      "rows": 10, "hex_height": 60, "hex_width": 69.282, "column_step": 51.962, "first_hex": "0101",
      "first_x": 34.641, "first_y": 30, "file": "Subsector A (8x10 hexes, 60 px).png"})"));
  EXPECT_TRUE(get("/api/v1/runs/1/tabletop/sheet?area=Home+A&hex_pixels=60&mains=1").body ==
              read_file(folder / grid["file"].get<std::string>()));
  grid["file"] = nullptr;
  EXPECT_EQ(value_of("/api/v1/runs/1/tabletop?area=Home+A&hex_pixels=60"), grid);

  output_of({"map", "--plain", "--mains", "--as", "svg"});
  EXPECT_TRUE(get("/api/v1/runs/1/sheets?plain=1&mains=1&as=svg").body ==
              read_file(folder / "maps/Home.svg"));
  EXPECT_TRUE(get("/api/v1/runs/1/sheets?mains=1&as=svg").body !=
              read_file(folder / "maps/Home.svg"));
}

TEST_F(PlayersMaps, KeepToTheLimitsAndSayWhatIsWrong) {
  serve({"serve.sheets=6"});
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/booklet"), 422, "7 pages are more than the 6"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/booklet?sector=Hom"), 404, "Home"));
  EXPECT_TRUE(
      is_refusal(get("/api/v1/runs/1/tabletop/sheet?hex_pixels=200"), 422, "million pixels"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/tabletop?hex_pixels=5"), 400, "40"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/sheets?plain=1&since=1"), 400, "plain chart"));
  EXPECT_TRUE(refused(run({"booklet", "--out", "Home.png"}), "must end in .pdf"));
  trade();
  EXPECT_TRUE(refused(run({"tabletop"}), "name a sector or a subsector"));
}

TEST_F(PlayersMaps, WarnARefereeWhoHasSecrets) {
  EXPECT_THAT(run({"booklet"}).err, ::testing::Not(HasSubstr("--as-player")));
  output_of({"secrets", "hide", "Ask"});
  EXPECT_THAT(run({"booklet"}).err, HasSubstr("Add --as-player"));
  EXPECT_THAT(run({"map", "--plain"}).err, HasSubstr("Add --as-player"));
  const Outcome players = run({"booklet", "--as-player"});
  EXPECT_THAT(players.out, HasSubstr("of 5 pages"));
  EXPECT_THAT(players.err, ::testing::Not(HasSubstr("secret")));
}

}  // namespace
}  // namespace starlane::testing
