#include "campaign/trading/trade_barriers.hpp"

namespace starlane::campaign {

TradeBarriers::TradeBarriers(const TravelGalaxy& travel, const Run* run)
    : travel_(travel), run_(run) {
  if (run == nullptr) return;
  const trade::Barriers& barriers = run->info().plan.barriers;
  if (barriers.cuts.empty() && barriers.embargoes.empty()) return;
  index_.emplace(run->galaxy(), rules_of(run->info()).allies, barriers);
}

bool TradeBarriers::is_embargo_between(Hex one, Hex other) const {
  return bars(&trade::BarrierIndex::bars_pair, one, other);
}

bool TradeBarriers::bars_jump(Hex from, Hex to) const {
  return bars(&trade::BarrierIndex::bars_link, from, to);
}

bool TradeBarriers::bars(bool (trade::BarrierIndex::*question)(WorldId, WorldId) const, Hex one,
                         Hex other) const {
  if (!index_) return false;
  const std::optional<WorldId> first = run_->galaxy().world_at(one);
  const std::optional<WorldId> second = run_->galaxy().world_at(other);
  return first && second && ((*index_).*question)(*first, *second);
}

}  // namespace starlane::campaign
