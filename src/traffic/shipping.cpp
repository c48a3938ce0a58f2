#include "traffic/shipping.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "base/checked.hpp"

namespace starlane::traffic {

Shipping::Shipping(const Galaxy& galaxy, const trade::Results& results, Rules rules,
                   const trade::Rules& trade_rules, trade::FigureRules figure_rules)
    : galaxy_(galaxy),
      results_(results),
      rules_(std::move(rules)),
      rater_(galaxy, rules_, trade_rules, std::move(figure_rules)),
      first_link_(galaxy.worlds().size() + 1),
      links_(2 * results.links.size()) {
  assert(results.worlds.size() == galaxy.worlds().size());
  for (const trade::LinkTrade& link : results.links) {
    ++first_link_[link.a.value];
    ++first_link_[link.b.value];
  }
  // Each world's stretch is filled from its end, so that its mark finishes at its start.
  std::partial_sum(first_link_.begin(), first_link_.end(), first_link_.begin());
  for (auto place = static_cast<std::uint32_t>(results.links.size()); place-- > 0;) {
    links_[--first_link_[results.links[place].a.value]] = place;
    links_[--first_link_[results.links[place].b.value]] = place;
  }
}

std::vector<Service> Shipping::services_at(WorldId world, const CourierLinks& couriers) const {
  std::vector<Service> services;
  services.reserve(first_link_[world.value + 1] - first_link_[world.value]);
  for (std::uint32_t at = first_link_[world.value]; at < first_link_[world.value + 1]; ++at) {
    const trade::LinkTrade& link = results_.links[links_[at]];
    services.push_back({link.a == world ? link.b : link.a, sailings_for(link.traffic, rules_)});
  }
  assert(std::ranges::is_sorted(services, {}, &Service::neighbour));
  for (const WorldId station : couriers.from(world)) {
    auto service = std::ranges::lower_bound(services, station, {}, &Service::neighbour);
    if (service == services.end() || service->neighbour != station)
      service = services.insert(service, {station, sailings_for({}, rules_)});
    service->sailings[ShipClass::couriers] = {rules_.courier_sailings, 1};
  }
  return services;
}

int Shipping::strays_at(WorldId world) const {
  const Profile profile = profile_of(galaxy_.worlds()[world]);
  if (results_.worlds[world].closed || profile.population == 0) return 0;
  const auto calls = rules_.strays.calls.find(profile.starport);
  return calls == rules_.strays.calls.end() ? 0 : calls->second;
}

ShipCounts Shipping::calls_at(WorldId world, const CourierLinks& couriers) const {
  // A class has the same denominator on every link, so the sum is exact until it is rounded.
  Sailings sum = sailings_for({}, rules_);
  for (const Service& service : services_at(world, couriers)) {
    for (const ShipClass ships : classes_by_size) {
      assert(service.sailings[ships].years == sum[ships].years);
      sum[ships].ships = checked_add(sum[ships].ships, service.sailings[ships].ships);
    }
  }
  ShipCounts calls = sum.a_year();
  calls[ShipClass::tramps] += strays_at(world);
  return calls;
}

}  // namespace starlane::traffic
