#include "campaign/queries/profiles.hpp"

#include <array>
#include <cstddef>
#include <map>
#include <utility>

#include "galaxy/glossary.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::campaign {
namespace {

/// Where a UWP such as "A788899-C" has each field.
constexpr std::array<std::size_t, 8> uwp_places{0, 1, 2, 3, 4, 5, 6, 8};

std::string meaning_in_profile(ProfileField field, const std::string& value) {
  if (field == ProfileField::trade_code) return std::string(spell_trade_code(value));
  if (field == ProfileField::hydrographics) return spell_ocean_cover(value.front());
  const auto index = static_cast<std::size_t>(field);
  World example;
  example.uwp[uwp_places.at(index)] = value.front();
  return spell_profile(example)[index].meaning;
}

}  // namespace

Profiles total_by_profile(const Campaign& campaign, Run& run,
                          const IdVector<WorldId, bool>& counted, Observer& observer) {
  const Run::Query query(run, observer);
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  const trade::Results results = run.results();
  Profiles profiles;
  std::map<std::pair<ProfileField, std::string>, FigureSums> sums;
  Cancellation cancellation = observer.cancellation();
  for (const WorldId id : counted.ids()) {
    if (!counted[id]) continue;
    cancellation.step();
    const World& world = run.galaxy().worlds()[id];
    const WorldFigures figures = figures_of(run.galaxy(), results, id, rules);
    profiles.all.add(figures);
    for (std::size_t field = 0; field < uwp_places.size(); ++field) {
      sums[{static_cast<ProfileField>(field), world.uwp.substr(uwp_places[field], 1)}].add(figures);
    }
    for (const std::string& code : trade_codes_of(world)) {
      sums[{ProfileField::trade_code, code}].add(figures);
    }
  }
  profiles.groups.reserve(sums.size());
  for (const auto& [group, sum] : sums) {
    const auto& [field, value] = group;
    profiles.groups.push_back({field, value, meaning_in_profile(field, value), sum});
  }
  return profiles;
}

}  // namespace starlane::campaign
