#include "wiki/pages.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "campaign/queries/areas.hpp"
#include "campaign/runs/access.hpp"
#include "campaign/runs/computation.hpp"
#include "sample/generator.hpp"
#include "support/files.hpp"
#include "wiki/pages/records.hpp"

namespace starlane::wiki {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

class WikiPages : public ::testing::Test {
 protected:
  struct Listener : campaign::Observer {
    void note(std::string_view sentence) override { notes.emplace_back(sentence); }
    bool wants_to_cancel() override { return patience && (*patience)-- <= 0; }

    std::vector<std::string> notes;
    std::optional<int> patience;
  };

  void trade_in(const Galaxy& galaxy) {
    campaign::Observer deaf;
    compute_run(game, recipe_for(game, galaxy, {}, deaf), deaf);
    run = std::make_unique<campaign::Run>(open_run(game));
  }

  /// Three worlds in subsector A, one in B, and a sector of the same name without any.
  void trade_at_home() {
    Sector home{.position = {1, -2}, .name = "Home Sector"};
    home.subsector_names = {"Tarn's Reach", "", "Twin", "Twin", "header"};
    home.allegiances = {{"ImDd", "Third Imperium, Domain of Deneb"}};
    const auto at = [&](int column, int row) { return to_hex(home.position, {column, row}); };
    trade_in(Galaxy(
        {home, {.position = {2, -2}, .name = "Home"}},
        {{.hex = at(7, 1),
          .name = "Tarn",
          .uwp = "A788999-C",
          .remarks = "Hi Cp (Old Ones) Varg3",
          .bases = "NS",
          .pbg = "103",
          .allegiance = "ImDd",
          .stars = "F7 V M3 V",
          .extensions = {.economic = ShortText<7>("(D7E+5)"),
                         .cultural = ShortText<7>("[9C6D]"),
                         .worlds = 8}},
         {.hex = at(8, 1),
          .name = "Brill",
          .uwp = "B566777-8",
          .remarks = "Ri Ag",
          .zone = 'A',
          .pbg = "110",
          .allegiance = "ImDd",
          .stars = "G2 V"},
         {.hex = at(8, 5), .uwp = "X200000-0", .remarks = "Ba Va", .pbg = "000"},
         {.hex = at(9, 1), .name = "Ask", .uwp = "A566877-B", .pbg = "100", .allegiance = "Qq"}}));
  }

  std::map<std::string, std::string> written(const Sources& own = {}) {
    const std::vector<Page> pages = pages_of(run->galaxy());
    const std::vector<std::string> texts = write_pages(game, *run, pages, own, listener);
    std::map<std::string, std::string> by_file;
    for (std::size_t at = 0; at < pages.size(); ++at) by_file[pages[at].file] = texts[at];
    return by_file;
  }

  testing::TempDir folder;
  campaign::Campaign game{.database = folder / "game.db", .threads = 1};
  std::unique_ptr<campaign::Run> run;
  Listener listener;
};

TEST_F(WikiPages, HaveARowForEachWorldBetweenItsSubsectorsMarks) {
  trade_at_home();
  auto pages = written();
  EXPECT_THAT(pages, ::testing::SizeIs(10));
  EXPECT_THAT(
      pages.at("Home 2 Sector.sector.wiki") + pages.at("Home Sector.sector.wiki"),
      AllOf(HasSubstr("!!Stellar <section end=\"header\"/><section begin=\"Tarn's Reach\"/>\n"
                      "|-\n| 0701\n| [[Tarn (world)]]\n| A788999-C\n| (Old Ones) Cp Hi Varg3\n"
                      "| { 4 }\n| (D7E+5)\n| [9C6D]\n| -\n| NS\n| -\n| 103\n| 8\n| ImDd\n| F7 V M3 "
                      "V\n|-\n"),
            HasSubstr("<section end=\"Tarn's Reach\" /><section begin=\"Home B\"/>\n|-\n| 0901\n"),
            HasSubstr("<section begin=\"Twin~C\"/><section end=\"Twin~C\" />"),
            HasSubstr("begin=\"Twin~D\""), HasSubstr("begin=\"header~E\"")));
  // 2,289 x 1.6 x 1.2 is 4,394.88 a head.
  EXPECT_THAT(pages.at("Home 2 Sector.economic.wiki") + pages.at("Home Sector.economic.wiki"),
              AllOf(HasSubstr("| [[Brill (world)|Brill]]\n| B566777-8\n| 110\n| { 2 }\n| 8\n| 9\n| "
                              "-\n| 4,394\n| 43\n"),
                    HasSubstr("| A-12 Hi Cr3200\n| [[Tarn's Reach Subsector|Tarn's Reach]]\n")));
  EXPECT_THAT(
      pages.at("sectors.wiki"),
      HasSubstr("| [[Home Sector|Home]]\n| 1,2\n|align=\"right\"|4\n|align=\"right\"|1,110\n"));
  EXPECT_THAT(pages.at("subsector_list.txt"),
              HasSubstr("[[Tarn's Reach Subsector/summary]]\n[[Home B Subsector/summary]]\n"));
  EXPECT_THAT(listener.notes, ElementsAre(HasSubstr("resource units are absent for 3 worlds")));
}

TEST_F(WikiPages, SumUpEachSectorSubsectorAndPolityInProse) {
  trade_at_home();
  const std::string prose = written().at("subsectors.wiki");
  for (const char* words :
       {"== Home statistics ==\nThe sector [[Home Sector|Home]] has 4 charted worlds.\n",
        "=== Tarn's Reach statistics ===\n", "lists 3 stars and 8 planets",
        "1 system is single, 1 double and 0 triple.", "about 1.1 billion, on 3 inhabited worlds",
        "the highest is 12, on [[Tarn (world)|Tarn]].", "Old Ones on [[Tarn (world)|Tarn]]",
        "Varg (300 million on 1 world)",
        "[[Third Imperium]] holds 2 worlds in [[Home Sector|Home]].",
        "* Capital of the subsector [[Tarn's Reach Subsector|Tarn's Reach]]: ",
        "Reach]]: [[Tarn (world)|Tarn]]\n", "The polity with the code Qq holds 1 world in Home B.",
        "belongs to no polity.", "No world is charted in subsector P of [[Home Sector|Home]]."}) {
    EXPECT_THAT(prose, HasSubstr(words));
  }
}

TEST_F(WikiPages, FollowTheSettings) {
  trade_at_home();
  EXPECT_THAT(written().at("allegiances.wiki"), Not(HasSubstr("| Im\n")));
  game.settings.assign("wiki.min_polity_worlds=2");
  game.settings.assign("wiki.world_page=\"{name} ({sector} {hex})\"");
  game.settings.assign("market.rules=cepheus");
  EXPECT_THAT(written().at("allegiances.wiki"), AllOf(HasSubstr("| Im\n"), Not(HasSubstr("| Qq\n")),
                                                      HasSubstr("[[Tarn (Home 0701)|Tarn]]")));
  EXPECT_THAT(listener.notes, Contains(HasSubstr("priced by t5")));
}

TEST_F(WikiPages, TakeTheUsersTemplatesInPlaceOfTheBuiltInOnes) {
  trade_at_home();
  const auto pages = written({{"world", "{{WorldS|<%name%>|<%sector.name%>|<%>mine%>}}"},
                              {"mine", "<%hex%>"},
                              {"sumary", "x"}});
  EXPECT_THAT(pages.at("sectors.wiki"), HasSubstr("on {{WorldS|Tarn|Home|0701}}."));
  EXPECT_THAT(listener.notes,
              Contains(R"(no page uses the template "sumary"; did you mean "summary"?)"));
}

TEST_F(WikiPages, StopATemplateThatWouldNotEndAndStopWhenAsked) {
  trade_at_home();
  std::string loops(5000, 'x');
  for (int depth = 0; depth < 30; ++depth) loops = fmt::format("<%#worlds%>{}<%/worlds%>", loops);
  const auto of_kind = [](ErrorKind kind) {
    return ::testing::Throws<Error>(::testing::Property(&Error::kind, kind));
  };
  EXPECT_THAT([&] { written({{"summary", loops}}); }, of_kind(ErrorKind::limit));
  listener.patience = 20;
  EXPECT_THAT([&] { written({{"summary", loops}}); }, of_kind(ErrorKind::cancelled));
}

TEST_F(WikiPages, AgreeWithTheReportsOnAnyNumberOfThreads) {
  game.settings.assign("trade.min_btn=9");
  trade_in(sample::generate_galaxy({.seed = 1, .columns = 44, .rows = 26}));
  ASSERT_GT(run->results().totals.traffic.routes, 10'000) << "too few to share among threads";
  const auto alone = written();
  game.threads = 3;
  EXPECT_TRUE(written() == alone);

  const IdVector<WorldId, bool> all(run->galaxy().worlds().size(), true);
  using campaign::Grouping;
  for (const auto& [grouping, source] : std::map<Grouping, std::string>{
           {Grouping::sectors, "<%#sectors%><%>row%><%/sectors%>"},
           {Grouping::subsectors, "<%#sectors%><%#subsectors%><%>row%><%/subsectors%><%/sectors%>"},
           {Grouping::families, "<%#polities%><%>row%><%/polities%>"}}) {
    const std::string rows =
        written({{"summary", source},
                 {"row",
                  "(<%code%> <%population.plain%> <%product.plain%> <%trade.plain%> "
                  "<%internal_trade.plain%> <%external_tons.plain%> <%passengers.plain%>)"}})
            .at("summary.wiki");
    for (const campaign::Area& area : total_by_area(game, *run, grouping, all, listener)) {
      EXPECT_THAT(rows,
                  HasSubstr(fmt::format(
                      "({} {:.0f} {:.0f} {} {} {} {})", area.code, area.sums.wealth.population,
                      area.sums.wealth.gross_product, area.share().credits.rounded_down(),
                      area.trade.internal.credits, area.external_share().tons.rounded_down(),
                      area.share().passengers.rounded_down())));
    }
  }
}

TEST_F(WikiPages, HaveNoValueNorTemplateThatTheManualLeavesOut) {
  trade_at_home();
  const std::string manual = testing::read_file(testing::source_dir() / "docs/wiki.md");
  const Statistics statistics(game, *run, listener);
  std::vector<std::string> names = world_record(statistics, WorldId{0})->names();
  for (const std::string& name : region_record(statistics, statistics.galaxy())->names())
    names.push_back(name);
  for (const auto& [name, source] : built_in_sources()) names.push_back(name);
  for (const std::string& name : names)
    EXPECT_TRUE(manual.find('`' + name + '`') != std::string::npos) << name;
}

}  // namespace
}  // namespace starlane::wiki
