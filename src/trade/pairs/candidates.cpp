#include "trade/pairs/candidates.hpp"

#include <cstdint>
#include <map>
#include <ranges>
#include <tuple>

namespace starlane::trade {

Candidates::Candidates(const Traders& traders, const Gravity& gravity, int least_btn)
    : traders_(&traders), kind_of_(traders.size()) {
  std::map<std::tuple<int, std::uint32_t, std::uint32_t>, std::vector<WorldId>> alike;
  for (const WorldId world : traders.ids()) {
    const Trader& trader = traders[world];
    if (!trader.closed) alike[{trader.wtn, trader.supplies, trader.demands}].push_back(world);
  }
  const auto hex_of = [&](WorldId world) { return traders[world].hex; };
  for (const auto& origins : alike | std::views::values) {
    for (const WorldId world : origins) kind_of_[world] = KindId{kinds_.size()};
    Kind& kind = kinds_.emplace_back(Kind{HexIndex<WorldId>(origins, hex_of)});
    const Trader& origin = traders[origins.front()];
    for (KindId id{0}; const auto& partners : alike | std::views::values) {
      const Trader& partner = traders[partners.front()];
      if (partner.wtn > origin.wtn) break;
      const auto range = gravity.range(origin, partner, least_btn);
      if (range) kind.looks.push_back({id, *range});
      ++id.value;
    }
  }
}

std::span<const WorldId> Candidates::Finder::of(WorldId origin) {
  const auto& [traders, kinds, kind_of] = *candidates_;
  found_.clear();
  if (!kind_of[origin].valid()) return {};
  for (const auto [partners, range] : kinds[kind_of[origin]].looks) {
    kinds[partners].worlds.find_within((*traders)[origin].hex, range, found_);
  }
  for (const WorldId world : found_) set_.insert(world);
  set_.drain([next = found_.begin()](WorldId world) mutable { *next++ = world; });
  return found_;
}

}  // namespace starlane::trade
