#include "render/content/flow_bands.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "render/content/course.hpp"
#include "render/drawn.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;
using ::testing::ElementsAre;

/// Worlds down one column from row `first`, each joined to the next by a link of these credits.
Baseline chain(const std::vector<std::int64_t>& credits, int first = 0) {
  std::vector<World> worlds{trading_world({0, first - 39}, "")};
  trade::Results results;
  for (const std::int64_t amount : credits) {
    results.links.push_back(
        {.a = WorldId{worlds.size() - 1}, .b = WorldId{worlds.size()}, .traffic = {1, amount}});
    worlds.push_back(trading_world({0, worlds.back().hex.y + 1}, ""));
  }
  return {west_and_east(worlds), results};
}

std::vector<std::string> band_labels(const FlowBands& flow_bands) {
  std::vector<std::string> labels;
  std::ranges::transform(flow_bands.bands, std::back_inserter(labels), &Band::label);
  return labels;
}

TEST(FlowBands, BandsArePowersOfTenFromTheThreshold) {
  const auto [galaxy, trade, borders] = chain({2'000'000'000, 4'000'000, 5'000'000, 10'000'000});
  const FlowBands flow_bands =
      flow_bands_of({galaxy, &trade}, map_options({"map.min_volume=5000000"}));
  EXPECT_THAT(band_labels(flow_bands), ElementsAre("5 M", "10 M", "100 M", "1 B"));
  EXPECT_FALSE(flow_bands.shows(flow_bands.flows[0]));
  EXPECT_TRUE(flow_bands.shows(flow_bands.flows[1]));
  EXPECT_EQ(flow_bands.flows[1].band, 0U);
  EXPECT_EQ(flow_bands.flows[2].band, 1U);
  EXPECT_EQ(flow_bands.flows[3].band, 3U);
}

TEST(FlowBands, TheDefaultThresholdFollowsTheRun) {
  for (const std::int64_t times : {1, 1'000'000}) {
    const auto [galaxy, trade, borders] =
        chain({times, 20 * times, 30 * times, 400 * times, 5000 * times});
    EXPECT_EQ(flow_bands_of({galaxy, &trade}, map_options()).threshold, 10 * times);
  }
}

TEST(FlowBands, HeavierBandsAreWiderAndStandOutMoreEvenInGrey) {
  const auto [galaxy, trade, borders] = chain({1, 1'000'000});
  for (const char* theme : {"map.theme=light", "map.theme=dark"}) {
    const Options options = map_options({theme, "map.min_volume=1"});
    const auto bands = flow_bands_of({galaxy, &trade}, options).bands;
    const auto contrast = [&](const Band& band) {
      return std::abs(lightness(band.colour) - lightness(options.theme.paper));
    };
    ASSERT_EQ(bands.size(), 7U);
    for (std::size_t i = 1; i < bands.size(); ++i) {
      EXPECT_GT(bands[i].width, bands[i - 1].width);
      EXPECT_GT(contrast(bands[i]), contrast(bands[i - 1]) + 0.05) << theme << i;
    }
  }
}

TEST(FlowBands, AComparisonMatchesLinksByPlace) {
  const auto [galaxy, trade, borders] = chain({500, 130, 70}, 1);
  const Options options = map_options({"map.min_volume=10"});
  const FlowBands flow_bands = flow_bands_of({galaxy, &trade, chain({900, 500, 100})}, options);
  std::vector<std::pair<std::int64_t, std::string>> changes;
  changes.reserve(flow_bands.flows.size());
  for (const Flow& flow : flow_bands.flows) {
    changes.emplace_back(flow.volume, flow_bands.bands[flow.band].label);
  }
  using ::testing::Pair;
  EXPECT_THAT(changes,
              ElementsAre(Pair(0, "little"), Pair(30, "+10"), Pair(70, "+10"), Pair(-900, "−100")));
  EXPECT_EQ(to_string(flow_bands.bands.front().colour), to_string(options.theme.loss));
  EXPECT_EQ(to_string(flow_bands.bands.back().colour), to_string(options.theme.gain));
}

TEST(FlowBands, ARunWithoutTradeHasNoBands) {
  const auto [galaxy, trade, borders] = chain({});
  EXPECT_TRUE(flow_bands_of({galaxy, &trade}, map_options()).bands.empty());
}

TEST(Course, BendsOnlyAroundAWorldThatItWouldRunThrough) {
  const Galaxy galaxy = west_and_east({trading_world({4, -10}, "In the way")});
  EXPECT_EQ(bow_of(galaxy, {4, -9}, {4, -7}), 0);
  EXPECT_EQ(bow_of(galaxy, {3, -11}, {5, -11}), 0);
  const Hex from{3, -11};
  const Hex to{5, -10};
  const Line there = course_of(from, to, bow_of(galaxy, from, to));
  const Line back = course_of(to, from, bow_of(galaxy, to, from));
  const Point middle = there[there.size() / 2];
  EXPECT_GT((middle - centre_of({4, -10})).length(), 0.3);
  EXPECT_NEAR((middle - back[back.size() / 2]).length(), 0, 1e-9);
}

}  // namespace
}  // namespace starlane::render
