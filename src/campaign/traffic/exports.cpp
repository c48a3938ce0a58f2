#include "campaign/traffic/exports.hpp"

#include <algorithm>

namespace starlane::campaign {

Exports::Exports(const trading::Book& book, const World& world) {
  if (!trading::has_traders(world)) return;
  const trading::Traits traits(book.traits, world);
  const auto& goods = book.table.goods;
  const auto share_unless_done = [&](const auto& weight_of) {
    if (!shares_.empty()) return;
    std::uint64_t end = 0;
    for (const trading::GoodId good : goods.ids()) {
      const int weight = goods[good].is_contraband ? 0 : weight_of(good);
      if (weight > 0) shares_.push_back({good, end += static_cast<std::uint64_t>(weight)});
    }
  };
  share_unless_done([&](trading::GoodId good) {
    return book.table.modifier(good, traits, trading::Side::buying);
  });
  share_unless_done([&](trading::GoodId good) {
    const auto applies = [&](const trading::Trait& trait) { return traits.has(trait); };
    return std::ranges::any_of(goods[good].available_on, applies) ? 1 : 0;
  });
  // A book need have no basic goods.
  share_unless_done([](trading::GoodId /*good*/) { return 1; });
}

std::optional<trading::GoodId> Exports::draw(dice::FixedDice dice) const {
  if (shares_.empty()) return std::nullopt;
  return std::ranges::upper_bound(shares_, dice.below(shares_.back().end), {}, &Share::end)->good;
}

}  // namespace starlane::campaign
