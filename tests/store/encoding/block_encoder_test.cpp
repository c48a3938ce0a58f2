#include "store/encoding/block_encoder.hpp"

#include <gtest/gtest.h>

#include <set>

#include "starlane/settings/rules.hpp"
#include "store/stored_runs.hpp"
#include "trade/run_internals.hpp"

namespace starlane::store {
namespace {

TEST(BlockEncoder, WritesWholePathsWhereverABlockCutsTheirTree) {
  const Galaxy galaxy = testing::small_galaxy();
  // Long jumps take several bytes, which the shared beginnings must allow for.
  trade::Run run(galaxy, settings::parse_rules("trade.max_jump = 10"));
  const trade::RouteForest forest = *trade::RunInternals::next_forest(run);
  const trade::RouteBatch batch = to_batch(forest);
  ASSERT_LT(forest.hops.size(), batch.stops.size());

  const PathCodec codec(hexes_of(galaxy));
  BlockEncoder encoder(galaxy);
  IdSet<WorldId> on_paths(galaxy.worlds().size());
  constexpr std::size_t rows = 7;
  bool met_long_jump = false;
  for (std::size_t first = 0; first + rows <= forest.routes.size(); first += rows) {
    encoder.encode(forest, std::span(forest.routes).subspan(first, rows), on_paths);
    std::set<WorldId> worlds;
    for (std::size_t row = 0; row < rows; ++row) {
      const trade::Route& route = batch.routes[first + row];
      const std::string_view text = encoder.path(row);
      std::vector<WorldId> stops;
      ASSERT_TRUE(codec.decode(route.origin, text, stops));
      ASSERT_TRUE(std::ranges::equal(stops, batch.path(route)));
      worlds.insert(stops.begin(), stops.end());
      met_long_jump = met_long_jump || text.size() > route.jumps;
    }
    on_paths.drain([&](WorldId world) { EXPECT_EQ(worlds.erase(world), 1); });
    ASSERT_TRUE(worlds.empty());
  }
  EXPECT_TRUE(met_long_jump);
}

}  // namespace
}  // namespace starlane::store
