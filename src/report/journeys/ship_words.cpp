#include "report/journeys/ship_words.hpp"

#include <fmt/format.h>

#include <vector>

#include "galaxy/area_names.hpp"
#include "galaxy/world_names.hpp"
#include "journey/advice.hpp"
#include "journey/settings.hpp"
#include "report/journeys/words.hpp"
#include "text/scan.hpp"

namespace starlane::report {
namespace {

std::string names_of(const auto& items, const auto& name_of) {
  constexpr std::size_t most_named = 12;
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) names.emplace_back(name_of(item));
  return text::short_list(names, most_named);
}

std::string codes_in(std::vector<std::string> families, const std::vector<std::string>& exact) {
  families.insert(families.end(), exact.begin(), exact.end());
  return names_of(families, std::identity{});
}

std::string limit_in_words(const Galaxy& galaxy, const journey::Limits& limits,
                           journey::Limit limit) {
  using journey::Limit;
  switch (limit) {
    case Limit::red:
      return "no red zones";
    case Limit::amber:
      return "no amber zones";
    case Limit::wilderness:
      return "only gas giants or water";
    case Limit::starport:
      return fmt::format("starport {}{}", limits.least_starport,
                         limits.least_starport == 'A' ? "" : " or better");
    case Limit::only_allegiances:
      return "only in " + codes_in(limits.only_allegiances, limits.only_exact_allegiances);
    case Limit::never_allegiances:
      return "never in " + codes_in(limits.never_allegiances, limits.never_exact_allegiances);
    case Limit::avoid:
      return "not at " +
             names_of(limits.avoid, [&](WorldId id) { return world_label(galaxy, id); });
    case Limit::sectors:
      return "not in " + names_of(limits.avoid_sectors, [&](SectorPosition sector) {
               return distinct_name(galaxy.sectors(), {sector, {}});
             });
    case Limit::subsectors:
      return "not in " + names_of(limits.avoid_subsectors, [&](SubsectorPosition subsector) {
               return distinct_name(galaxy.sectors(), {subsector.sector, subsector.index});
             });
    case Limit::vicinities:
      return "not within " + names_of(limits.avoid_vicinities, [&](journey::Vicinity around) {
               return fmt::format("{} of {}", text::counted(around.radius.value, "parsec"),
                                  place_label(galaxy, around.centre));
             });
    case Limit::danger:
      return fmt::format("no danger above {}", limits.max_danger.value_or(0));
    case Limit::cuts:
      return "no cut links";
    case Limit::closed:
      break;
  }
  return "no worlds that are closed to trade";
}

}  // namespace

std::string ship_in_words(const journey::Options& options) {
  const journey::Ship& ship = options.ship;
  std::string words = fmt::format("Jump-{}", ship.jump.value);
  if (journey::has_tank(ship))
    words += ", with a tank of " + text::counted(ship.tank.value, "parsec");
  words += fmt::format(". Fuel: {}.",
                       names_of(ship.fuels, [](journey::Fuel fuel) { return name_of(fuel); }));
  return options.deep_space ? words + " It may stop in deep space." : words;
}

std::string limits_in_words(const Galaxy& galaxy, const journey::Limits& limits) {
  std::vector<std::string> clauses;
  for (const journey::Limit limit : journey::limits_in_force(limits))
    clauses.push_back(limit_in_words(galaxy, limits, limit));
  if (clauses.empty()) return "None.";
  clauses.front().front() = text::to_upper(clauses.front().front());
  return fmt::format("{}.", fmt::join(clauses, "; "));
}

std::string refuelling_in_words(const journey::Ship& ship, const journey::Stop& stop) {
  if (stop.refuel == Parsecs{0}) return "";
  return fmt::format("{} t, {}", refuel_tons(ship, stop), fuel_at(stop));
}

}  // namespace starlane::report
