#include "render/content/shade_bands.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>

#include "text/numbers.hpp"

namespace starlane::render {
namespace {

constexpr int most_shades = 7;

double round_amount_below(double amount) {
  const double power = std::pow(10, std::floor(std::log10(amount)));
  for (const double round : {5 * power, 2 * power}) {
    if (round <= amount) return round;
  }
  return power;
}

}  // namespace

std::vector<double> shade_starts(const Shading& shading) {
  constexpr double widest_range_of_digits = 40;
  std::vector<double> values;
  for (const std::optional<double>& value : shading.values) {
    if (value) values.push_back(*value);
  }
  if (values.empty()) return {};
  std::ranges::sort(values);
  const double least = values.front();
  const double most = values.back();
  const bool in_steps = most - least < widest_range_of_digits || most <= 0;
  const double step = std::ceil((most - least + 1) / most_shades);
  // The smallest few amounts would spread the bands over figures that hardly any world has.
  const auto positive = std::ranges::upper_bound(values, 0.0);
  const double low = in_steps ? 0 : positive[(values.end() - positive) / 10];

  std::vector<double> starts{least};
  for (int band = 1; band < most_shades; ++band) {
    const double start =
        in_steps
            ? least + (band * step)
            : round_amount_below(low * std::pow(most / low, (band - 0.5) / (most_shades - 0.5)));
    if (start > starts.back() && start <= most) starts.push_back(start);
  }
  return starts;
}

std::vector<ReachBand> shade_bands_of(const Shading& shading, const Galaxy& galaxy,
                                      const Theme& theme) {
  assert(shading.values.size() == galaxy.worlds().size());
  const std::vector<double> starts = shade_starts(shading);
  const auto last = static_cast<double>(std::max<std::size_t>(starts.size(), 2) - 1);
  std::vector<ReachBand> bands;
  bands.reserve(starts.size());
  for (const double start : starts) {
    bands.push_back(
        {text::rounded(start), along(theme.shades, static_cast<double>(bands.size()) / last)});
  }
  for (const WorldId id : shading.values.ids()) {
    const std::optional<double> value = shading.values[id];
    if (!value) continue;
    const auto band = std::ranges::upper_bound(starts, *value) - starts.begin() - 1;
    bands[band].hexes.insert(galaxy.worlds()[id].hex);
  }
  return bands;
}

}  // namespace starlane::render
