#include "campaign/queries/routes.hpp"

#include <algorithm>
#include <cassert>

#include "campaign/queries/match_relay.hpp"
#include "starlane/base/error.hpp"

namespace starlane::campaign {

RouteFinder::RouteFinder(const Campaign& campaign, store::StoredRun& run,
                         const RouteQuestion& question, Observer& observer)
    : run_(run), query_(question.conditions), links_(run.links(), run.info().totals.worlds) {
  const store::Gazetteer& names = run.gazetteer();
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
  page_start_ = offset;
  page_end_ = offset + limit;
  query_.limit = page_end_ + 1;
}

std::int64_t RouteFinder::find(int threads,
                               const std::function<void(const HistoricRoute&)>& visit) {
  store::PathPricer pricer(links_);
  std::vector<WorldId> reversed;
  const auto turn_and_price = [&](const store::Match& match) {
    std::span<const WorldId> path = match.path;
    if (match.route.partner == from_ || match.route.origin == to_) {
      reversed.assign(path.rbegin(), path.rend());
      path = reversed;
    }
    visit({match.route, path, pricer.cost_now(path)});
  };
  MatchRelay relay(turn_and_price, threads);
  std::int64_t seen = 0;
  find_routes(run_.routes(), links_, query_, [&](const store::Match& match) {
    if (seen >= page_start_ && seen < page_end_) relay.pass(match);
    ++seen;
  });
  relay.finish();
  found_more_ = seen > page_end_;
  return std::clamp(seen, page_start_, page_end_) - page_start_;
}

MissingRoute RouteFinder::why_none() {
  using enum MissingRoute::Cause;
  assert(is_about_a_pair());
  const std::vector<WorldId>& ends = query_.ends;
  if (find_routes(run_.routes(), links_, {.ends = ends}, [](const store::Match&) {}) > 0) {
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

}  // namespace starlane::campaign
