#include "hex/hex_index.hpp"

#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <utility>

namespace starlane {
namespace {

namespace geometry = boost::geometry;
using IndexPoint = geometry::model::point<std::int32_t, 2, geometry::cs::cartesian>;
using IndexEntry = std::pair<IndexPoint, std::uint32_t>;

}  // namespace

struct HexIndex::Tree {
  geometry::index::rtree<IndexEntry, geometry::index::linear<16>> entries;
};

HexIndex::HexIndex(std::span<const Hex> hexes) {
  std::vector<IndexEntry> entries;
  entries.reserve(hexes.size());
  for (const Hex hex : hexes) entries.emplace_back(IndexPoint{hex.x, hex.y}, entries.size());
  tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

void HexIndex::find_within(Hex centre, Parsecs radius, std::vector<std::uint32_t>& found) const {
  // A parsec changes each coordinate by at most one, so this box holds the whole hexagon.
  const geometry::model::box<IndexPoint> box{{centre.x - radius.value, centre.y - radius.value},
                                             {centre.x + radius.value, centre.y + radius.value}};
  const auto keep_if_near = [&](const IndexEntry& entry) {
    const Hex hex{entry.first.get<0>(), entry.first.get<1>()};
    if (distance(centre, hex) <= radius) found.push_back(entry.second);
  };
  tree_->entries.query(geometry::index::intersects(box),
                       boost::make_function_output_iterator(keep_if_near));
}

}  // namespace starlane
