#include "records/link_index.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::records {

LinkIndex::LinkIndex(std::vector<trade::LinkTrade> links, std::size_t worlds)
    : links_(std::move(links)), first_link_(worlds + 1) {
  assert(std::ranges::is_sorted(links_, {}, &trade::LinkTrade::a));
  for (const trade::LinkTrade& link : links_) ++first_link_[link.a.value + 1];
  std::partial_sum(first_link_.begin(), first_link_.end(), first_link_.begin());
}

std::size_t LinkIndex::position_of(WorldId one, WorldId other) const {
  const auto [a, b] = std::minmax(one, other);
  for (std::uint32_t link = first_link_[a.value]; link < first_link_[a.value + 1]; ++link) {
    if (links_[link].b == b) return link;
  }
  throw Error(ErrorKind::damaged,
              "the database is damaged: a route uses a link that carries no trade");
}

Cost PathPricer::cost_now(std::span<const WorldId> path) {
  Cost cost;
  for (std::size_t stop = 1; stop < path.size(); ++stop) {
    LastLink& last = last_links_[path[stop]];
    const WorldId from = path[stop - 1];
    if (last.from != from) last = {from, links_->between(from, path[stop]).cost};
    cost += last.cost;
  }
  return cost;
}

}  // namespace starlane::records
