#include "store/encoding/sector_json.hpp"

#include <gmock/gmock.h>

namespace starlane::store {
namespace {

TEST(SectorJson, HoldsEveryMemberAndTheOriginalMetadata) {
  const LabelStyle style{LabelSize::large, true, 0.1, -0.85, {"Two", "lines"}};
  const Border border{{{1, 2}, {3, 4}}, "Re", "red", "Two lines", {5, 6}, LineStyle::dotted, style};
  const Sector sector{
      .other_names = {"Tlaqr"},
      .subsector_names = {"", "Rim"},
      .allegiances = {{"Re", "The Realm"}},
      .borders = {border, {.path = {{1, 2}}, .allegiance = "Im", .stock_label = true}},
      .routes = {{{1, 2}, {3, 4}, "Re", "Trade", "gray", LineStyle::none, 0}, {{1, 2}, {3, 4}}},
      .labels = {{{7, 8}, "Two lines", "white", style}},
      .regions = {border},
      .original = {{"<Sector a=\"é\">\n</Sector>", "<Sector/>"}},
      .filed_allegiances = {{{1, 2}, "Re"}, {{3, 4}, ""}, {{5, 6}, std::nullopt}}};
  Sector read;
  ASSERT_TRUE(read_lists(lists_as_json(sector), read));
  EXPECT_EQ(read, sector);
  EXPECT_EQ(read.original.documents, sector.original.documents);
}

TEST(SectorJson, ReadsAndWritesPlainDrawingsAsTheFirstDatabasesHoldThem) {
  SectorJson json = lists_as_json({});
  json.drawings =
      R"({"borders":[{"allegiance":"Re","colour":"red","label":"A","label_hex":[5,6],"path":[[1,2]]}],)"
      R"("labels":[{"colour":"white","hex":[7,8],"text":"B"}],)"
      R"("routes":[{"allegiance":"","colour":"","from":[1,2],"to":[3,4],"type":"Trade"}]})";
  const Sector sector{.borders = {{{{1, 2}}, "Re", "red", "A", {5, 6}}},
                      .routes = {{{1, 2}, {3, 4}, "", "Trade"}},
                      .labels = {{{7, 8}, "B", "white"}}};
  Sector read;
  ASSERT_TRUE(read_lists(json, read));
  EXPECT_EQ(read, sector);
  EXPECT_EQ(lists_as_json(sector).drawings, json.drawings);

  json.drawings = R"({"borders":[],"labels":[],"routes":[],"regions":7})";
  EXPECT_FALSE(read_lists(json, read));
}

}  // namespace
}  // namespace starlane::store
