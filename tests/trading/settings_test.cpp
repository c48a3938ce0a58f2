#include "trading/settings.hpp"

#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"
#include "support/files.hpp"
#include "trading/books.hpp"
#include "trading/week/port_week.hpp"

namespace starlane::trading {
namespace {

TEST(Books, TheBuiltInOneHasAGoodForEveryRollAndNeedsNoNote) {
  std::vector<std::string> notes;
  EXPECT_EQ(testing::book_with("", &notes).table.goods.size(), 41U);
  EXPECT_THAT(notes, ::testing::IsEmpty());
}

TEST(Books, TheExampleHasItsOwnDiceColumnsZonesAndPrices) {
  settings::Document document;
  document.merge_file(testing::source_dir() / "examples" / "frontier-book.toml");
  const Book book = read_book(document, [](std::string_view note) { ADD_FAILURE() << note; });
  World port = testing::world_like("X56A855-5", "Wa Po");
  port.zone = 'A';
  const PortWeek week =
      port_week(book, port, true, {{{3, 5}, "Near", true}},
                {.given = {{"lots", 1}, {"lot 1", 8}, {"sell Vaccines", 10}, {"freight Near", 3}}});
  std::vector<std::string> goods;
  goods.reserve(week.lots.size());
  for (const Lot& lot : week.lots) goods.push_back(book.table.goods[lot.good].name);
  EXPECT_THAT(goods, ::testing::ElementsAre("Water Ice", "Tinned Fish", "Vaccines"));
  // Po+2 and Amber+2 make the result 14, which is 130 % of Cr 60,000.
  EXPECT_EQ(week.selling[book.table.find("Vaccines")].value_or(Price{}).a_ton, Credits{78'000});
  EXPECT_EQ(week.offers.at(0).payloads.freight, 3);
  EXPECT_EQ(book.carriage.fares_over(Parsecs{3}).freight, Credits{1600});
}

TEST(Books, AFaultNamesItsLine) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"[cepheus.prices]\n\ndice = 'two'", "book.toml:3"},
      {"[cepheus.prices]\nbuying = [100]", "book.toml:2"},
      {"[cepheus.prices]\ndice = '40D'", "book.toml:2"},
      {"[cepheus.offers]\n\n\nA = ['1D', '1D']", "book.toml:4"},
      {"[cepheus.offers]\nStar = []", "book.toml:2"},
      {"[cepheus.tech_codes]\nHt = [12, 3]", "book.toml:2"},
      {"[cepheus]\ngoods = [\n['Roll', 'Good', 'Price', 'Tons'],\n[11, 'Kelp', 100, '1D'],\n"
       "[12, 'Salt', 'dear', '1D'],\n]",
       "book.toml:5"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { testing::book_with(fault.first); },
                ::testing::ThrowsMessage<Error>(::testing::HasSubstr(fault.second)))
        << fault.first;
  }
}

}  // namespace
}  // namespace starlane::trading
