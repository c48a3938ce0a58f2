#include "trading/loading/shortfall.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>

namespace starlane::trading {
namespace {

struct OpenSum {
  std::int64_t credits = 0;
  double chance = 0;
};

/// Each is listed once, ascending.
using OpenSums = std::vector<OpenSum>;

OpenSums with_sale(const OpenSums& sums, const dice::Odds& sale) {
  OpenSums all;
  for (const auto& [credits, ways] : sale.outcomes) {
    const double chance = static_cast<double>(ways) / static_cast<double>(sale.ways);
    const auto sorted = std::ssize(all);
    for (const OpenSum& sum : sums) all.push_back({sum.credits + credits, sum.chance * chance});
    std::ranges::inplace_merge(all, all.begin() + sorted, {}, &OpenSum::credits);
  }
  OpenSums distinct;
  for (const OpenSum& sum : all) {
    if (distinct.empty() || distinct.back().credits != sum.credits)
      distinct.push_back({sum.credits});
    distinct.back().chance += sum.chance;
  }
  return distinct;
}

/// Joins neighbours into groups of about equal chance, each at its middle by chance.
OpenSums thinned(const OpenSums& sums, std::size_t groups) {
  const double share = 1 / static_cast<double>(groups);
  OpenSums fewer;
  for (const OpenSum& sum : sums) {
    if (fewer.empty() || fewer.back().chance + sum.chance > share) fewer.emplace_back();
    if (fewer.back().chance <= share / 2) fewer.back().credits = sum.credits;
    fewer.back().chance += sum.chance;
  }
  return fewer;
}

}  // namespace

double chance_of_shortfall(std::vector<dice::Odds> sales, Credits needed,
                           std::size_t most_open_sums) {
  const auto least_of = [](const dice::Odds& sale) { return sale.outcomes.front().value; };
  const auto most_of = [](const dice::Odds& sale) { return sale.outcomes.back().value; };
  // The widest go first, as they decide the most.
  std::ranges::stable_sort(sales, std::greater(),
                           [&](const dice::Odds& sale) { return most_of(sale) - least_of(sale); });
  std::int64_t least_to_come = 0;
  std::int64_t most_to_come = 0;
  for (const dice::Odds& sale : sales) {
    least_to_come += least_of(sale);
    most_to_come = checked_add(most_to_come, most_of(sale));
  }

  double chance = 0;
  OpenSums open{{0, 1}};
  for (std::size_t next = 0;; ++next) {
    std::erase_if(open, [&](const OpenSum& sum) {
      const bool falls_short = sum.credits + most_to_come < needed.value;
      if (falls_short) chance += sum.chance;
      return falls_short || sum.credits + least_to_come >= needed.value;
    });
    if (open.empty()) return std::min(chance, 1.0);
    assert(next < sales.size());  // With nothing to come, every sum is decided.
    if (open.size() > most_open_sums) open = thinned(open, most_open_sums);
    open = with_sale(open, sales[next]);
    least_to_come -= least_of(sales[next]);
    most_to_come -= most_of(sales[next]);
  }
}

}  // namespace starlane::trading
