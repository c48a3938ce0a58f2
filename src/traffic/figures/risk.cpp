#include "traffic/figures/risk.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

namespace starlane::traffic {

Risk risk_of_any(std::span<const int> percents) {
  // The chance that none happens, exactly: whole millionths, after digits of base 100 that hold the
  // fraction of a millionth. The least digit comes first, and each factor adds one.
  std::vector<int> fraction;
  int none = Risk::certain;
  for (const int percent : percents) {
    assert(percent >= 0 && percent <= 100);
    if (percent == 0) continue;
    int carry = 0;
    for (int& digit : fraction) {
      carry += digit * (100 - percent);
      digit = carry % 100;
      carry /= 100;
    }
    carry += none * (100 - percent);
    fraction.push_back(carry % 100);
    none = carry / 100;
  }
  const bool has_fraction = std::ranges::any_of(fraction, [](int digit) { return digit > 0; });
  return {Risk::certain - none - (has_fraction ? 1 : 0)};
}

}  // namespace starlane::traffic
