#include "campaign/traffic/passage.hpp"

#include <algorithm>
#include <utility>

#include "base/checked.hpp"
#include "campaign/traffic/journey_danger.hpp"
#include "journey/rules/limits.hpp"

namespace starlane::campaign {
namespace {

std::optional<traffic::Passage> passage_for(const traffic::Shipping& shipping,
                                            const PassageWanted& wanted, Observer& observer) {
  return quickest_passage(shipping, wanted.waypoints, wanted.carriers,
                          journey::permitted_worlds(wanted.limits, shipping.galaxy()),
                          observer.cancellation());
}

void add_fares(trading::Fares& sum, const trading::Fares& more) {
  using Fares = trading::Fares;
  for (const auto payload : {&Fares::freight, &Fares::high, &Fares::middle, &Fares::low})
    (sum.*payload).value = checked_add((sum.*payload).value, (more.*payload).value);
}

std::optional<WorldId> nearest_served(const traffic::Shipping& shipping, Hex place,
                                      traffic::Carriers carriers) {
  const auto& worlds = shipping.galaxy().worlds();
  std::optional<WorldId> nearest;
  for (const WorldId id : worlds.ids()) {
    const bool is_nearer =
        !nearest || distance(place, worlds[id].hex) < distance(place, worlds[*nearest].hex);
    if (is_nearer && is_served(shipping, id, carriers)) nearest = id;
  }
  return nearest;
}

}  // namespace

std::optional<PassagePlan> plan_passage(const traffic::Shipping& shipping,
                                        const trading::Carriage& carriage,
                                        const PassageWanted& wanted, const Schedule& schedule,
                                        Observer& observer) {
  std::optional<traffic::Passage> passage = passage_for(shipping, wanted, observer);
  if (!passage) return std::nullopt;
  const auto& worlds = shipping.galaxy().worlds();
  const auto day_after = [&](traffic::Milliseconds time) {
    return schedule.start + (time.value / traffic::one_day.value);
  };
  PassagePlan plan{.passage = std::move(*passage),
                   .journey = {.status = journey::Status::found, .optimal = true}};
  const auto call_at = [&](WorldId world, Parsecs parsecs, traffic::Milliseconds time) {
    plan.journey.stops.push_back({worlds[world].hex, world, parsecs});
    plan.journey.parsecs += parsecs;
    plan.stays.push_back({day_after(time), day_after(time)});
    plan.dangers.push_back(shipping.danger_at(world).level);
  };
  call_at(wanted.waypoints.front(), Parsecs{0}, {});
  std::vector<WorldId> calls;
  for (traffic::Milliseconds now; const traffic::Passage::Leg& leg : plan.passage.legs) {
    const Parsecs parsecs = distance(worlds[leg.from].hex, worlds[leg.to].hex);
    plan.stays.back().departure = day_after(now + leg.wait);
    plan.waiting += leg.wait;
    add_fares(plan.whole_fare, plan.fares.emplace_back(carriage.fares_over(parsecs)));
    now = leg.arrival;
    call_at(leg.to, parsecs, now);
    calls.push_back(leg.to);
    ++plan.journey.jumps;
  }
  plan.risk = risk_of_calls(shipping, calls);
  plan.setbacks = setbacks_on(plan.journey, plan.stays, schedule.prospect);
  return plan;
}

NoPassage why_no_passage(const traffic::Shipping& shipping, const PassageWanted& wanted,
                         Observer& observer) {
  using traffic::Carriers;
  NoPassage obstacle;
  for (const WorldId world : wanted.waypoints) {
    if (is_served(shipping, world, wanted.carriers) ||
        std::ranges::count(obstacle.unserved, world, &NoPassage::Unserved::world) > 0)
      continue;
    obstacle.unserved.push_back(
        {world, shipping.results().worlds[world].closed, shipping.strays_at(world),
         nearest_served(shipping, shipping.galaxy().worlds()[world].hex, wanted.carriers)});
  }
  const std::vector<journey::Limit> limits = journey::limits_in_force(wanted.limits);
  const bool by_liner = wanted.carriers == Carriers::liners;
  const auto works = [&](Carriers carriers, const journey::Limits& its_limits) {
    return passage_for(shipping, {wanted.waypoints, carriers, its_limits}, observer).has_value();
  };
  const bool any_ship_helps = by_liner && works(Carriers::any_ship, wanted.limits);
  const bool freedom_helps = !limits.empty() && works(wanted.carriers, {});
  obstacle.needs_both = !any_ship_helps && !freedom_helps && by_liner && !limits.empty() &&
                        works(Carriers::any_ship, {});
  obstacle.any_ship_helps = any_ship_helps || obstacle.needs_both;
  if (freedom_helps || obstacle.needs_both) obstacle.limits_in_the_way = limits;
  return obstacle;
}

}  // namespace starlane::campaign
