#include "traffic/figures/sailings.hpp"

#include <algorithm>

#include "calendar/date.hpp"

namespace starlane::traffic {

ShipCounts Sailings::a_year() const {
  ShipCounts counts;
  for (const ShipClass ships : classes_by_size) counts[ships] = (*this)[ships].a_year();
  return counts;
}

double Sailings::of(Carriers carriers) const {
  double yearly = 0;
  for (const ShipClass ships : merchant_classes) {
    if (carriers == Carriers::liners && !is_liner(ships)) continue;
    const Frequency rate = (*this)[ships];
    yearly += static_cast<double>(rate.ships) / static_cast<double>(rate.years);
  }
  return yearly;
}

std::optional<double> Sailings::mean_wait(Carriers carriers) const {
  const double yearly = of(carriers);
  if (yearly == 0) return std::nullopt;
  return weeks_a_year * calendar::days_a_week / yearly;
}

Sailings sailings_for(const trade::Traffic& trade, const Rules& rules) {
  constexpr int ways = 2;
  Sailings sailings;
  for (const ShipClass ships : merchant_classes) {
    const auto& [above, up_to, load] = rules.brackets[ships];
    const std::int64_t amount = is_liner(ships) ? trade.passengers : trade.tons;
    sailings[ships] = {std::clamp(amount, above, up_to) - above, ways * load};
  }
  return sailings;
}

}  // namespace starlane::traffic
