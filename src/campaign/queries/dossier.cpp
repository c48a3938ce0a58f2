#include "campaign/queries/dossier.hpp"

#include <algorithm>
#include <functional>

#include "campaign/runs/access.hpp"
#include "campaign/runs/run_storage.hpp"
#include "galaxy/facts.hpp"
#include "store/reading/route_query.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::campaign {
namespace {

std::vector<Partner> partners_of(Run& run, const trade::Results& results, WorldId world,
                                 std::int64_t most) {
  const LinkIndex links(results.links, results.worlds.size());
  const RouteQuery query{.ends = {world}, .order = RouteOrder::credits, .limit = most};
  std::vector<Partner> partners;
  store::find_routes(run.storage().routes(), links, query, [&](const Match& match) {
    const RouteRecord& route = match.route;
    partners.push_back({route.other_end(world), route.btn, static_cast<int>(match.path.size()) - 1,
                        route.parsecs, route.traffic});
  });
  return partners;
}

std::vector<Neighbour> neighbours_of(const Gazetteer& gazetteer, const trade::Results& results,
                                     WorldId world) {
  std::vector<Neighbour> neighbours;
  for (const trade::LinkTrade& link : results.links) {
    if (link.a != world && link.b != world) continue;
    neighbours.push_back(
        {link.a == world ? link.b : link.a, gazetteer.distance(link.a, link.b), link.traffic});
  }
  std::ranges::stable_sort(neighbours, std::greater{},
                           [](const Neighbour& neighbour) { return neighbour.traffic.credits; });
  return neighbours;
}

}  // namespace

Dossier dossier_of(const Campaign& campaign, Run& run, WorldId world, std::int64_t most_partners,
                   Observer& observer) {
  const Run::Query query(run, observer);
  const trade::Results results = run.results();
  const std::vector<WorldId> ports = busiest_ports(results);
  const Galaxy& galaxy = run.galaxy();
  const trade::FigureRules figures = trade::read_figure_rules(campaign.settings);
  const trade::Rules rules = rules_of(run.info());
  const PolityLore lore = lore_of(campaign, rules);
  Dossier dossier{.figures = figures_of(galaxy, results, world, figures),
                  .polity = allegiance_name(galaxy, galaxy.worlds()[world], lore),
                  .ports = std::ssize(ports),
                  .partners = partners_of(run, results, world, most_partners),
                  .neighbours = neighbours_of(run.gazetteer(), results, world),
                  .traffic = traffic_at(*shipping_of(campaign, run, results),
                                        traffic::CourierLinks(run.networks()), world)};
  if (trade::is_ruled_from_elsewhere(galaxy.worlds()[world], figures.owners)) {
    dossier.ownership =
        trade::OwnerFinder(galaxy, results.worlds, lore, figures.owners, rules.max_jump)
            .ownership_of(world);
  }
  if (results.worlds[world].closed) {
    const bool by_user = std::ranges::binary_search(run.info().plan.closed, world);
    dossier.closure = by_user ? Closure::by_user : Closure::by_rules;
  }
  if (const auto port = std::ranges::find(ports, world); port != ports.end()) {
    dossier.port_rank = port - ports.begin() + 1;
  }
  return dossier;
}

}  // namespace starlane::campaign
