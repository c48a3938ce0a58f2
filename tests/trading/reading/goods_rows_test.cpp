#include "trading/reading/goods_rows.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/faulty_input.hpp"

namespace starlane::trading {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

class GoodsFiles : public ::testing::Test {
 protected:
  /// Each good in one line.
  std::vector<std::string> read(std::string_view text) {
    const GoodsTable table = read_goods(split_goods_file(text, "goods.csv"), {{"Cheap on", 1, -1}},
                                        [&](std::string_view note) { notes.emplace_back(note); });
    std::vector<std::string> lines;
    for (const Good& good : table.goods) {
      std::string& line = lines.emplace_back(
          fmt::format("{} {} {} {} {}", good.rolls, good.name, good.base_price.value,
                      to_string(good.tons), fmt::join(good.available_on, "/")));
      for (const auto& [trait, figure] : good.columns.at(0))
        line += fmt::format(" {}{:+}", trait, figure);
    }
    return lines;
  }

  std::vector<std::string> faults_in(std::string_view text) {
    try {
      read(text);
    } catch (const FaultyInput& error) {
      return error.faults();
    } catch (const Error& error) {
      return {error.what()};
    }
    return {};
  }

  std::vector<std::string> notes;
};

TEST_F(GoodsFiles, ReadAlikeHoweverASpreadsheetOrAPersonWroteThem) {
  for (const char* text :
       {"Roll,Good,Base price,Tons,Available on,Cheap on\n11-12,Kelp,12000,2Dx5,Wa Amber,Ag+2 "
        "Red-1\n",
        "My goods\r\n\r\nD66;Trade Good;Price (Cr);Tons;Availability;CHEAP ON;\r\n"
        "11–12; Kelp ;12.000,00;2d6 × 5;Water World, Amber zone;Agricultural +2, Red zone "
        "−1;\r\n;;;;;;\r\n",
        "name\ttons\tcheap on\tbase price\troll\tavailable\nKelp\t2D*5\tag+2; red-1\tCr "
        "12,000\t11, 12\twa/amber"}) {
    EXPECT_THAT(read(text), ElementsAre("[11, 12] Kelp 12000 2D×5 Wa/Amber Ag+2 Red-1")) << text;
  }
  EXPECT_THAT(notes, ElementsAre());
}

TEST_F(GoodsFiles, ASeparatorBeforeThreeZerosIsThatOfThousands) {
  EXPECT_THAT(read("Roll;Good;Price;Tons;Cheap "
                   "on\n2.0;Kelp;8,000;1.0;\n3;Salt;8.000;2,00;\n4;Ice;8.00;1;\n"),
              ElementsAre("[2] Kelp 8000 1 ", "[3] Salt 8000 2 ", "[4] Ice 8 1 "));
}

TEST_F(GoodsFiles, EveryFaultNamesItsLine) {
  EXPECT_THAT(faults_in("Roll,Good,Base price,Tons,Cheap on\n"
                        "11,Kelp,100,1D,\n"
                        "\n"
                        "11,Salt,100,1D,\n"
                        "12,kelp,100,1D,\n"
                        "13,Ice,12.5,1D,\n"
                        "14,Tin,100,some,\n"
                        "15,Wool,100,1D,Ag\n"
                        "16,Silk,100,1D,Ag+1,Ri+2\n"),
              ElementsAre(AllOf(StartsWith("goods.csv:4:"), HasSubstr("gives Kelp already")),
                          AllOf(StartsWith("goods.csv:5:"), HasSubstr("listed already")),
                          AllOf(StartsWith("goods.csv:6:"), HasSubstr("whole credits")),
                          AllOf(StartsWith("goods.csv:7:"), HasSubstr("the tons")),
                          AllOf(StartsWith("goods.csv:8:"), HasSubstr("lacks a figure")),
                          AllOf(StartsWith("goods.csv:9:"), HasSubstr("under no heading"))));
  EXPECT_THAT(faults_in("\nRoll,Good,Tons\n11,Kelp,1D\n"),
              ElementsAre(AllOf(StartsWith("goods.csv:2:"), HasSubstr("Base price"))));
  EXPECT_THAT(faults_in("11,Kelp,100,1D\n"), ElementsAre(HasSubstr("no row of headings")));
}

TEST_F(GoodsFiles, AnUnknownColumnOrCodeIsNotedOnce) {
  read("Roll,Good,Price,Tons,Cheap on,Smell\n11,Kelp,100,1D,Qq+1,bad\n12,Salt,100,1D,Qq+2,\n");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("Smell"), StartsWith("goods.csv:2: Qq")));
}

}  // namespace
}  // namespace starlane::trading
