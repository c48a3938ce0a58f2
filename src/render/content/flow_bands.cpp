#include "render/content/flow_bands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <map>
#include <utility>

namespace starlane::render {
namespace {

constexpr double thinnest = 0.55;
constexpr double thickest = 4.6;

/// The default threshold keeps at least this share of the links, counted from the heaviest.
constexpr double share_drawn = 0.7;
/// Of the links that a comparison finds changed, most have changed by little.
constexpr double share_of_changes_drawn = 0.15;
/// The last band is open-ended, and holds at least this share.
constexpr double share_in_last_band = 0.005;

std::int64_t power_of_ten_below(std::int64_t amount) {
  std::int64_t power = 1;
  while (power <= amount / 10) power *= 10;
  return power;
}

std::vector<Flow> flows_of(const Galaxy& galaxy, const trade::Results& results) {
  std::vector<Flow> flows;
  flows.reserve(results.links.size());
  for (const trade::LinkTrade& link : results.links) {
    assert(link.a < link.b);
    flows.push_back({galaxy.worlds()[link.a].hex, galaxy.worlds()[link.b].hex, link.traffic,
                     link.traffic.credits});
  }
  return flows;
}

/// Links are matched by their hexes, as two runs may number their worlds differently.
void subtract(std::vector<Flow>& flows, const std::vector<Flow>& baseline) {
  std::map<std::pair<Hex, Hex>, std::size_t> places;
  for (const Flow& flow : flows) places.emplace(std::pair(flow.a, flow.b), places.size());
  for (const Flow& before : baseline) {
    const auto [place, is_new] = places.emplace(std::pair(before.a, before.b), flows.size());
    if (is_new) flows.push_back({before.a, before.b});
    flows[place->second].volume -= before.volume;
  }
}

std::int64_t magnitude(const Flow& flow) { return std::abs(flow.volume); }

/// The least volume of each band. `flows` are sorted, and all have a volume.
std::vector<std::int64_t> band_floors(std::span<const Flow> flows, std::int64_t threshold,
                                      double default_share) {
  assert(!flows.empty() && std::ranges::is_sorted(flows, {}, magnitude));
  const auto power_keeping = [&](double share) {
    const auto kept = static_cast<std::size_t>(share * static_cast<double>(flows.size()));
    return power_of_ten_below(magnitude(flows[flows.size() - 1 - kept]));
  };
  std::vector<std::int64_t> floors{threshold > 0 ? threshold : power_keeping(default_share)};
  while (floors.back() < power_keeping(share_in_last_band)) {
    floors.push_back(10 * power_of_ten_below(floors.back()));
  }
  return floors;
}

/// How heavy the band is among `count`, from 0 to 1.
double weight_of(std::size_t band, std::size_t count) {
  return count == 1 ? 0.5 : static_cast<double>(band) / static_cast<double>(count - 1);
}

double width_at(double weight) { return std::lerp(thinnest, thickest, std::pow(weight, 1.5)); }

std::vector<Band> volume_bands(std::span<const std::int64_t> floors, const Theme& theme) {
  std::vector<Band> bands;
  for (const std::int64_t floor : floors) {
    const double weight = weight_of(bands.size(), floors.size());
    bands.push_back({short_amount(floor), along(theme.volumes, weight), width_at(weight),
                     bands.empty() ? 0 : floor});
  }
  return bands;
}

/// The heaviest loss first, no change in the middle, the heaviest gain last.
std::vector<Band> change_bands(std::span<const std::int64_t> floors, const Theme& theme) {
  std::vector<Band> bands{{"little", mix(theme.grid, theme.faint_ink, 0.3), thinnest}};
  for (std::size_t band = 0; band < floors.size(); ++band) {
    const double weight = weight_of(band, floors.size());
    const double strength = std::lerp(0.5, 1, weight);
    const double width = width_at(std::lerp(0.2, 1, weight));
    const std::string amount = short_amount(floors[band]);
    bands.insert(bands.begin(),
                 {"−" + amount, mix(theme.paper, theme.loss, strength), width, floors[band]});
    bands.front().is_loss = true;
    bands.push_back({"+" + amount, mix(theme.paper, theme.gain, strength), width, floors[band]});
  }
  return bands;
}

std::size_t band_of(const Flow& flow, std::span<const std::int64_t> floors, bool comparison) {
  const std::size_t reached = std::ranges::upper_bound(floors, magnitude(flow)) - floors.begin();
  if (!comparison) return std::max<std::size_t>(reached, 1) - 1;
  return flow.volume < 0 ? floors.size() - reached : floors.size() + reached;
}

}  // namespace

FlowBands flow_bands_of(const Subject& subject, const Options& options) {
  if (subject.trade == nullptr) return {};
  FlowBands flow_bands{.flows = flows_of(subject.galaxy, *subject.trade),
                       .comparison = subject.baseline.has_value()};
  auto& flows = flow_bands.flows;
  if (subject.baseline) {
    subtract(flows, flows_of(subject.baseline->galaxy, subject.baseline->trade));
  }
  std::ranges::stable_sort(flows, {}, magnitude);

  const std::span with_volume(std::ranges::upper_bound(flows, 0, {}, magnitude), flows.end());
  std::vector<std::int64_t> floors;
  if (!with_volume.empty()) {
    floors = band_floors(with_volume, options.min_volume,
                         flow_bands.comparison ? share_of_changes_drawn : share_drawn);
  }
  flow_bands.threshold = floors.empty() ? 1 : floors.front();
  flow_bands.title =
      flow_bands.comparison ? "Change in credits a year" : "Credits a year, at least";
  const auto bands_in = flow_bands.comparison ? change_bands : volume_bands;
  flow_bands.bands = bands_in(floors, options.theme);
  const std::vector<Band> others = bands_in(floors, options.other_theme);
  for (std::size_t band = 0; band < others.size(); ++band) {
    flow_bands.bands[band].other_colour = others[band].colour;
  }
  for (Flow& flow : flows) flow.band = band_of(flow, floors, flow_bands.comparison);
  return flow_bands;
}

std::string short_amount(std::int64_t amount) {
  constexpr std::array units{"", " k", " M", " B", " T"};
  auto figure = static_cast<double>(amount);
  std::size_t unit = 0;
  for (; figure >= 1000 && unit + 1 < units.size(); ++unit) figure /= 1000;
  return fmt::format("{:.7g}{}", std::round(figure * 10) / 10, units[unit]);
}

}  // namespace starlane::render
