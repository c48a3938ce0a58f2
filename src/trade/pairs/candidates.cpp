#include "trade/pairs/candidates.hpp"

#include <cstdint>
#include <map>
#include <ranges>
#include <tuple>

namespace starlane::trade {

Candidates::Candidates(const TradingWorlds& trading_worlds, const Gravity& gravity, int least_btn)
    : trading_worlds_(&trading_worlds), kind_of_(trading_worlds.size()) {
  std::map<std::tuple<int, std::uint32_t, std::uint32_t>, std::vector<WorldId>> alike;
  for (const WorldId world : trading_worlds.ids()) {
    const TradingWorld& trading_world = trading_worlds[world];
    if (!trading_world.closed)
      alike[{trading_world.wtn, trading_world.supplies, trading_world.demands}].push_back(world);
  }
  const auto hex_of = [&](WorldId world) { return trading_worlds[world].hex; };
  for (const auto& origins : alike | std::views::values) {
    for (const WorldId world : origins) kind_of_[world] = KindId{kinds_.size()};
    Kind& kind = kinds_.emplace_back(Kind{HexIndex<WorldId>(origins, hex_of)});
    const TradingWorld& origin = trading_worlds[origins.front()];
    for (KindId id{0}; const auto& partners : alike | std::views::values) {
      const TradingWorld& partner = trading_worlds[partners.front()];
      if (partner.wtn > origin.wtn) break;
      const auto range = gravity.range(origin, partner, least_btn);
      if (range) kind.ranges.push_back({id, *range});
      ++id.value;
    }
  }
}

std::span<const WorldId> Candidates::Finder::of(WorldId origin) {
  const auto& [trading_worlds, kinds, kind_of] = *candidates_;
  found_.clear();
  if (!kind_of[origin].valid()) return {};
  for (const auto [partners, range] : kinds[kind_of[origin]].ranges) {
    kinds[partners].worlds.find_within((*trading_worlds)[origin].hex, range, found_);
  }
  for (const WorldId world : found_) set_.insert(world);
  set_.drain([next = found_.begin()](WorldId world) mutable { *next++ = world; });
  return found_;
}

}  // namespace starlane::trade
