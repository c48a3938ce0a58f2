#include "trade/history/base_run.hpp"

#include <iterator>
#include <utility>

#include "trade/model/discounts.hpp"

namespace starlane::trade {

BaseRun::BaseRun(const Galaxy& galaxy, PreparedGalaxy prepared)
    : trading_worlds(std::move(prepared.trading_worlds)),
      barriers(std::move(prepared.barriers)),
      components(std::move(prepared.links.components)) {
  for (const WorldId world : trading_worlds.ids()) {
    const AllegianceId id = trading_worlds[world].allegiance;
    if (id.value >= allegiance_codes.size()) allegiance_codes.resize(id.value + 1);
    if (allegiance_codes[id].empty())
      allegiance_codes[id] = allegiance_code(galaxy.worlds()[world]);
  }
  links.reserve(prepared.links.graph.links().size());
  for (const search::Link& link : prepared.links.graph.links()) {
    links.push_back(
        {world_of(link.a), world_of(link.b), static_cast<std::int32_t>(link.cost.value)});
  }
}

bool BaseRun::take(PairLog its_log, const Rules& rules) {
  if (its_log.outcomes.empty() || std::ssize(its_log.outcomes) != pairs.reachable) return false;
  struct Falling {
    std::int32_t price;
    Parsecs length;
  };
  IdVector<search::LinkId, Falling> falling;
  falling.reserve(links.size());
  for (const auto [a, b, price] : links)
    falling.push_back({price, distance(trading_worlds[a].hex, trading_worlds[b].hex)});

  PricedLog priced{.outcomes = std::move(its_log.outcomes)};
  priced.discounts.reserve(its_log.discounts.size() + 1);
  for (const auto [pair, link] : its_log.discounts) {
    if (link.value >= links.size()) return false;
    auto& [price, length] = falling[link];
    price = static_cast<std::int32_t>(discounted(Cost{price}, length, rules).value);
    priced.discounts.push_back({pair, link, price});
  }
  priced.discounts.push_back({.pair = static_cast<std::uint32_t>(priced.outcomes.size())});
  log = std::make_shared<const PricedLog>(std::move(priced));
  return true;
}

std::size_t BaseRun::bytes() const {
  return (trading_worlds.size() * sizeof(TradingWorld)) + (links.size() * sizeof(Link)) +
         (pairs.groups.size() * sizeof(PairGroup)) +
         (log->outcomes.size() * (sizeof(PairOutcome) + sizeof(search::NodeId))) +
         (log->discounts.size() * sizeof(PricedLog::Discount));
}

}  // namespace starlane::trade
