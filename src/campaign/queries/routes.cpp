#include "campaign/queries/routes.hpp"

#include <cassert>
#include <utility>

#include "campaign/queries/match_relay.hpp"
#include "campaign/runs/run_storage.hpp"
#include "starlane/base/error.hpp"
#include "store/reading/main_routes.hpp"
#include "store/reading/route_query.hpp"

namespace starlane::campaign {
namespace {

LinkIndex link_index_of(Run& run, Observer& observer) {
  const Run::Query query(run, observer);
  return {run.links(), static_cast<std::size_t>(run.info().totals.worlds)};
}

}  // namespace

RouteFinder::RouteFinder(const Campaign& campaign, Run& run, const RouteQuestion& question,
                         Observer& observer)
    : run_(run),
      observer_(observer),
      query_(question.conditions),
      links_(link_index_of(run, observer)) {
  const Gazetteer& names = run.gazetteer();
  if (question.from) query_.ends.push_back(from_.emplace(names.find(*question.from)));
  if (question.to) query_.ends.push_back(to_.emplace(names.find(*question.to)));
  if (question.link) {
    query_.link = {names.find(question.link->first), names.find(question.link->second)};
  }
  if ((from_ && from_ == to_) || (query_.link && query_.link->first == query_.link->second)) {
    throw Error(ErrorKind::usage, "both ends are the same world");
  }
  for (const std::string& name : question.through) query_.through.push_back(names.find(name));
  if (!question.area.empty()) query_.area = worlds_passing(campaign, run, question.area, observer);
}

void RouteFinder::keep_to_page(std::int64_t offset, std::int64_t limit) {
  query_.offset = offset;
  query_.limit = limit + 1;
  page_size_ = limit;
  page_.reset();
}

std::int64_t RouteFinder::visit_page(const std::function<void(const Match&)>& visit) {
  const Run::Query query(run_, observer_);
  store::RouteReader& routes = run_.storage().routes();
  if (page_) {
    store::visit_routes(routes, *page_, visit);
    return std::ssize(*page_);
  }
  std::int64_t seen = 0;
  store::find_routes(routes, links_, query_, [&](const Match& match) {
    if (seen++ < page_size_) visit(match);
  });
  found_more_ = seen > page_size_;
  return found_more_ ? page_size_ : seen;
}

std::int64_t RouteFinder::keep_to_legs(std::int64_t most) {
  std::vector<RouteId> page;
  std::int64_t legs = 0;
  std::int64_t legs_of_first = 0;
  const std::int64_t routes = visit_page([&](const Match& match) {
    legs += std::ssize(match.path) - 1;
    if (legs_of_first == 0) legs_of_first = legs;
    if (legs <= most) page.push_back(match.route.id);
  });
  found_more_ = found_more_ || std::ssize(page) < routes;
  page_ = std::move(page);
  return legs_of_first > most ? legs_of_first : 0;
}

std::int64_t RouteFinder::find(int threads,
                               const std::function<void(const HistoricRoute&)>& visit) {
  PathPricer pricer(links_);
  std::vector<WorldId> reversed;
  const auto turn_and_price = [&](const Match& match) {
    std::span<const WorldId> path = match.path;
    if (match.route.partner == from_ || match.route.origin == to_) {
      reversed.assign(path.rbegin(), path.rend());
      path = reversed;
    }
    visit({match.route, path, pricer.cost_now(path)});
  };
  MatchRelay relay(turn_and_price, threads);
  const std::int64_t found = visit_page([&](const Match& match) { relay.pass(match); });
  relay.finish();
  return found;
}

MissingRoute RouteFinder::why_none() {
  using enum MissingRoute::Cause;
  assert(is_about_a_pair());
  const std::vector<WorldId>& ends = query_.ends;
  const Run::Query query(run_, observer_);
  if (store::find_routes(run_.storage().routes(), links_, {.ends = ends}, [](const Match&) {}) >
      0) {
    return {filtered_out, ends[0], ends[1]};
  }
  const trade::Results results = run_.results();
  for (const WorldId end : ends) {
    if (results.worlds[end].closed) return {closed, ends[0], ends[1], end};
  }
  return {no_trade, ends[0], ends[1]};
}

RouteLoad load_of(RouteFinder& finder) {
  RouteLoad load;
  finder.find(1, [&](const HistoricRoute& route) {
    load.traffic += route.stored.traffic;
    for (std::size_t stop = 1; stop < route.path.size(); ++stop) {
      const std::size_t link = finder.links().position_of(route.path[stop - 1], route.path[stop]);
      load.credits_by_link[link] += route.stored.traffic.credits;
    }
  });
  return load;
}

trade::RouteBatch main_routes(Run& run, std::size_t count, std::span<const WorldId> worlds,
                              Observer& observer) {
  const Run::Query query(run, observer);
  return store::main_routes(run.storage(), count, worlds);
}

}  // namespace starlane::campaign
