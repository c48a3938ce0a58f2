#include "trade/economy.hpp"

#include <algorithm>
#include <cmath>

namespace starlane::trade {

bool Economy::Factor::applies_to(const World& world) const {
  return std::ranges::any_of(codes, [&](const std::string& code) { return has_code(world, code); });
}

std::optional<double> Wealth::product_a_head() const {
  if (population == 0) return std::nullopt;
  return std::round(gross_product / population);
}

int entry_or_last(const std::vector<int>& table, int index) {
  return table[std::min<std::size_t>(index, table.size() - 1)];
}

int population_tenths(const World& world, const Economy& economy) {
  const int multiplier = world.pbg.empty() ? 0 : ehex_value(world.pbg.front());
  return entry_or_last(economy.population_tenths, multiplier);
}

Wealth wealth_of(const World& world, const Economy& economy) {
  const Profile profile = profile_of(world);
  const double population =
      std::floor(std::pow(10.0, profile.population) * population_tenths(world, economy) / 10);
  // Dividing last keeps a whole product whole.
  auto product =
      static_cast<long double>(population) * entry_or_last(economy.income, profile.tech_level);
  long double divisor = 1;
  for (const Economy::Factor& factor : economy.factors) {
    if (factor.applies_to(world)) {
      product *= factor.percent;
      divisor *= 100;
    }
  }
  return {population, std::floor(static_cast<double>(product / divisor))};
}

int port_size(const WorldTrade& world, const Economy& economy) {
  int log10 = 0;
  for (std::int64_t trade = port_trade(world); trade >= 10; trade /= 10) ++log10;
  return std::max(0, log10 - economy.port_size_offset);
}

}  // namespace starlane::trade
