#include "trading/rules/goods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <optional>

#include "galaxy/facts.hpp"
#include "galaxy/remarks.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"

namespace starlane::trading {

Traits::Traits(const TraitRules& rules, const World& world) {
  for_each_remark(world.remarks, [&](std::string_view remark) {
    // A remark in prose may have the word "red".
    if (!same_code(remark, red_zone) && !same_code(remark, amber_zone))
      traits_.emplace_back(remark);
  });
  for (const auto& [alias, code] : rules.aliases) {
    if (has(alias)) traits_.push_back(code);
  }
  const int tech_level = profile_of(world).tech_level;
  for (const auto& [code, levels] : rules.tech_codes) {
    if (tech_level >= levels.least && tech_level <= levels.most) traits_.push_back(code);
  }
  if (in_amber_zone(world)) traits_.emplace_back(amber_zone);
  if (in_red_zone(world)) traits_.emplace_back(red_zone);
  traits_.emplace_back(any_world);
}

bool Traits::has(const Trait& trait) const {
  return std::ranges::any_of(traits_, [&](const Trait& own) { return same_code(own, trait); });
}

int GoodsTable::modifier(GoodId good, const Traits& world, Side side) const {
  assert(goods[good].columns.size() == columns.size());
  int total = 0;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    std::optional<int> counted;
    for (const auto& [trait, figure] : goods[good].columns[column]) {
      if (!world.has(trait)) continue;
      counted = matches == Matches::sum ? counted.value_or(0) + figure
                                        : std::max(counted.value_or(figure), figure);
    }
    const ModifierColumn& use = columns[column];
    total += counted.value_or(0) * (side == Side::buying ? use.to_buy : use.to_sell);
  }
  return total;
}

bool GoodsTable::is_cheap_on(GoodId good, const Traits& world) const {
  for (std::size_t column = 0; column < columns.size(); ++column) {
    for (const auto& [trait, figure] : goods[good].columns[column]) {
      if (figure * columns[column].to_buy > 0 && world.has(trait)) return true;
    }
  }
  return false;
}

GoodId GoodsTable::find(std::string_view name) const {
  const std::string wanted = text::fold(name);
  std::vector<std::string> all;
  std::vector<std::string> candidates;
  GoodId candidate;
  for (const GoodId good : goods.ids()) {
    const std::string own = text::fold(all.emplace_back(goods[good].name));
    if (own == wanted) return good;
    if (!text::contains(' ' + own + ' ', ' ' + wanted + ' ')) continue;
    candidates.push_back(goods[good].name);
    candidate = good;
  }
  if (candidates.size() == 1) return candidate;
  if (candidates.empty()) {
    throw Error(ErrorKind::not_found, fmt::format("there is no good {}{}", text::excerpt(name),
                                                  text::did_you_mean(name, all)));
  }
  constexpr std::size_t most_listed = 6;
  throw Error(ErrorKind::usage, fmt::format("{} may be several goods: {}", text::excerpt(name),
                                            text::short_list(candidates, most_listed)));
}

}  // namespace starlane::trading
