#include "wiki/statistics/profiles.hpp"

#include <array>
#include <cstddef>
#include <map>
#include <variant>

#include "trade/figures/assets.hpp"

namespace starlane::wiki {
namespace {

/// Numbers sort as numbers.
using TraitValue = std::variant<int, std::string_view>;

struct Trait {
  std::string_view name;
  TraitValue (*of)(const WorldFacts&);
};

template <std::size_t Place>
TraitValue uwp_digit(const WorldFacts& world) {
  return std::string_view(world.line->uwp).substr(Place, 1);
}

TraitValue resources_of(const WorldFacts& world) {
  return trade::economic_extension_of(*world.line).value_or(trade::EconomicExtension{}).resources;
}

TraitValue primary_of(const WorldFacts& world) {
  return world.stars.primary.empty() ? "X" : std::string_view(world.stars.primary);
}

constexpr auto traits = std::to_array<Trait>({
    {"Starport", uwp_digit<0>},
    {"Size", uwp_digit<1>},
    {"Atmosphere", uwp_digit<2>},
    {"Hydrographics", uwp_digit<3>},
    {"Population", uwp_digit<4>},
    {"Government", uwp_digit<5>},
    {"Law Level", uwp_digit<6>},
    {"Tech Level", [](const WorldFacts& w) -> TraitValue { return w.profile.tech_level; }},
    {"Importance", [](const WorldFacts& w) -> TraitValue { return w.figures.trade.importance; }},
    {"Resources", resources_of},
    {"Starport Size", [](const WorldFacts& w) -> TraitValue { return w.figures.port_size; }},
    {"Primary Type", primary_of},
});

}  // namespace

std::vector<ProfileTable> profile_tables(const AllWorldFacts& worlds) {
  std::array<std::map<TraitValue, campaign::FigureSums>, traits.size()> sums;
  for (const WorldFacts& world : worlds) {
    for (std::size_t at = 0; at < traits.size(); ++at)
      sums[at][traits[at].of(world)].add(world.figures);
  }
  std::vector<ProfileTable> tables(traits.size());
  for (std::size_t at = 0; at < traits.size(); ++at) {
    tables[at].trait = traits[at].name;
    for (const auto& [value, sum] : sums[at]) {
      const int* const amount = std::get_if<int>(&value);
      tables[at].rows.push_back(
          {amount ? std::to_string(*amount) : std::string(std::get<std::string_view>(value)), sum});
    }
  }
  return tables;
}

}  // namespace starlane::wiki
