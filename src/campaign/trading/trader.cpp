#include "campaign/trading/trader.hpp"

#include <fmt/core.h>

#include "galaxy/world_names.hpp"
#include "journey/settings.hpp"
#include "text/fold.hpp"
#include "trading/settings.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::campaign {

Trader::Trader(const Outfit& outfit, const TravelGalaxy& its_travel, const Run* run,
               Observer& observer)
    : travel(its_travel),
      barriers(its_travel, run),
      book(trading::read_book(outfit.campaign.settings,
                              [&](std::string_view sentence) { observer.note(sentence); })),
      room(trading::read_room(outfit.campaign.settings)),
      ship(outfit.ship),
      upkeep(trading::read_upkeep(outfit.campaign.settings)),
      options(journey::read_options(outfit.campaign.settings)) {}

std::string Trader::why_no_trade(WorldId id) const {
  return fmt::format(
      "{} {}", world_label(galaxy(), id),
      trading::has_traders(world(id)) ? "is closed to trade" : "has population digit 0");
}

trading::Marketplace Trader::market_at(WorldId id, const trading::Brokerage& brokerage,
                                       Observer& observer) const {
  trading::Marketplace market(book, world(id), brokerage);
  const trading::Broker& broker = market.broker();
  if (brokerage.to_hire == 0 || !trades(id)) return market;
  if (!broker.is_hired) {
    observer.note(fmt::format("{} has no broker for hire, so the crew haggles there.",
                              world_label(galaxy(), id)));
  } else if (broker.skill < brokerage.to_hire) {
    observer.note(fmt::format("The best broker for hire at {} has skill {}.",
                              world_label(galaxy(), id), broker.skill));
  }
  return market;
}

trading::Cargo Trader::cargo_of(const std::vector<NamedAmount>& goods, Observer& observer) const {
  trading::Cargo cargo;
  for (const auto& [name, tons] : goods) {
    const trading::GoodId good = book.table.find(name);
    const std::string& whole_name = book.table.goods[good].name;
    if (text::fold(name) != text::fold(whole_name))
      observer.note(fmt::format("\"{}\" is taken for {}.", name, whole_name));
    if (tons > 0) cargo[good] += trading::Tons{tons};
  }
  return cargo;
}

}  // namespace starlane::campaign
