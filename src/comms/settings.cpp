#include "comms/settings.hpp"

#include <cmath>
#include <string_view>

#include "galaxy/settings.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::comms {
namespace {

Stretch read_stretch(const settings::Document& document) {
  const double thousandths = document.number("comms.stretch", 1, 100) * Stretch::one;
  // Rounding down keeps the promise as it was written; the margin is for binary fractions.
  return {static_cast<int>(std::floor(thousandths + 1e-6))};
}

Rules::Costs read_comms_costs(const settings::Document& document) {
  const auto cost = [&](std::string_view name, int least) {
    return Cost{document.integer(settings::Document::child("comms.costs", name), least, 1'000'000)};
  };
  Rules::Costs costs{.link_in_use = cost("link_in_use", 1),
                     .new_link = cost("new_link", 1),
                     .good_starports = read_letters(document, "comms.costs.good_starports"),
                     .no_good_starport = cost("no_good_starport", 0),
                     .fair_starports = read_letters(document, "comms.costs.fair_starports"),
                     .no_fair_starport = cost("no_fair_starport", 0),
                     .bases = read_letters(document, "comms.costs.bases"),
                     .no_base = cost("no_base", 0)};
  if (costs.new_link < costs.link_in_use)
    document.reject("comms.costs.new_link", "it must be at least comms.costs.link_in_use");
  return costs;
}

}  // namespace

Rules read_rules(const settings::Document& document) {
  constexpr int most_worlds = 1'000'000;
  return {
      .promise = {.jump = Parsecs{document.integer("comms.jump", 1, journey::longest_jump.value)},
                  .stretch = read_stretch(document),
                  .detour = document.integer("comms.detour", 0, 1000)},
      .min_worlds = document.integer("comms.min_worlds", 1, most_worlds),
      .from_charted = document.flag("comms.from_charted"),
      .ignored_route_types = document.texts("comms.ignored_route_types"),
      .hubs = {.codes = document.texts("comms.hubs.codes"),
               .worlds_each = document.integer("comms.hubs.worlds_each", 1, most_worlds)},
      .key_worlds = {.importance = document.integer("comms.key_worlds.importance", -100, 100),
                     .bases = read_letters(document, "comms.key_worlds.bases")},
      .costs = read_comms_costs(document)};
}

Pace read_pace(const settings::Document& document) {
  constexpr int most_days = 365;
  return {.days_per_jump = document.integer("comms.days_per_jump", 1, most_days),
          .days_per_relay = document.integer("comms.days_per_relay", 0, most_days)};
}

}  // namespace starlane::comms
