#include "render/content/margin_bands.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <utility>

#include "text/numbers.hpp"

namespace starlane::render {
namespace {

/// More could not be told apart as tints of one colour.
constexpr std::int64_t most_gaining_bands = 4;

std::int64_t margin_step(std::int64_t greatest) {
  for (std::int64_t power = 100;; power *= 10) {
    for (const std::int64_t step : {power, 2 * power, 3 * power, 5 * power}) {
      if (greatest < step * most_gaining_bands) return step;
    }
  }
}

}  // namespace

std::vector<ReachBand> margin_bands_of(const std::map<Hex, std::int64_t>& margins,
                                       const Theme& theme) {
  std::int64_t greatest = 0;
  for (const auto& [hex, margin] : margins) greatest = std::max(greatest, margin);
  const std::int64_t step = margin_step(greatest);
  constexpr std::int64_t losses = -1;
  std::map<std::int64_t, std::set<Hex>, std::greater<>> by_steps;
  for (const auto& [hex, margin] : margins) {
    by_steps[margin < 0 ? losses : margin / step].insert(hex);
  }

  std::vector<ReachBand> bands;
  bands.reserve(by_steps.size());
  for (auto& [steps, hexes] : by_steps) {
    if (steps == losses) {
      bands.push_back({"loss", mix(theme.paper, theme.loss, 0.2), std::move(hexes)});
    } else {
      const double strength = 0.12 + (0.15 * static_cast<double>(steps));
      bands.push_back(
          {text::grouped(steps * step), mix(theme.paper, theme.gain, strength), std::move(hexes)});
    }
  }
  return bands;
}

}  // namespace starlane::render
