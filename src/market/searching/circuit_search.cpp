#include "market/searching/circuit_search.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <span>
#include <utility>

namespace starlane::market {
namespace {

constexpr std::int64_t steps_between_reports = 1 << 20;

}  // namespace

CircuitSearch::CircuitSearch(const CargoGraph& graph, int most_jumps, std::int64_t effort,
                             const Progress& progress)
    : graph_(graph),
      most_jumps_(most_jumps),
      effort_(effort),
      progress_(progress),
      ranks_(graph.sites().size(), std::numeric_limits<std::size_t>::max()),
      bounds_(graph, most_jumps),
      variety_(graph, graph.calls().empty() ? SiteId{} : graph.calls().front()),
      called_at_(graph.sites().size()),
      branches_(most_jumps) {
  assert(most_jumps >= 2 && graph.calls().size() <= 1);
  if (graph.calls().empty()) {
    list_homes();
  } else {
    homes_.push_back({graph.calls().front()});
  }
}

CircuitSearch::Found CircuitSearch::next() {
  best_ = {};
  for (Home& home : homes_) {
    if (home.ceiling && !home.ceiling->beats(best_.rate)) continue;
    if (!may_go_on()) break;
    search_from(home);
  }
  if (!best_.walk.empty()) variety_.list(std::span(best_.walk).subspan(1));
  return best_;
}

void CircuitSearch::list_homes() {
  IdVector<SiteId, Credits> best_gain(graph_.sites().size(), no_profit);
  Credits best_from_empty_hex = no_profit;
  for (const SiteId site : graph_.sites().ids()) {
    if (graph_.arcs_from(site).empty()) continue;
    best_gain[site] = std::ranges::max(graph_.arcs_from(site), {}, &CargoGraph::Arc::gain).gain;
    if (graph_.sites()[site].world.valid()) {
      homes_.push_back({site});
    } else {
      best_from_empty_hex = std::max(best_from_empty_hex, best_gain[site]);
    }
  }
  std::ranges::sort(homes_, [&](const Home& a, const Home& b) {
    return std::pair(best_gain[b.site], a.site) < std::pair(best_gain[a.site], b.site);
  });
  for (std::size_t rank = 0; rank < homes_.size(); ++rank) {
    Home& home = homes_[rank];
    ranks_[home.site] = rank;
    home.ceiling = {std::max(best_gain[home.site], best_from_empty_hex) * 2, 2};
  }
}

void CircuitSearch::search_from(Home& home) {
  steps_ +=
      bounds_.aim_at(home.site, [&](SiteId site) { return ranks_[site] >= ranks_[home.site]; });
  enter(home.site);
  extend(Credits{0}, graph_.ship().fuel_aboard);
  leave();
  // Later searches only rule out more circuits, so the bounds on the first jump will hold.
  home.ceiling = branches_.front().empty() ? Rate{} : branches_.front().front().bound;
}

void CircuitSearch::extend(Credits gains, Parsecs fuel) {
  const journey::Ship& ship = graph_.ship();
  const journey::Site& here = graph_.sites()[walk_.back()];
  // Where any world may be the start, any may be the one where the tank is first filled.
  if (journey::can_refuel(ship, here.services, walk_.size() == 1) ||
      (graph_.calls().empty() && here.world.valid())) {
    fuel = journey::has_tank(ship) ? ship.tank : ship.jump;
  }
  std::vector<Branch>& branches = branches_[walk_.size() - 1];
  branch_out(gains, fuel, branches);
  for (const auto& [arc, bound] : branches) {
    if (!bound.beats(best_.rate) || !may_go_on()) return;
    enter(arc->to);
    extend(gains + arc->gain, fuel - arc->parsecs);
    leave();
  }
}

void CircuitSearch::branch_out(Credits gains, Parsecs range, std::vector<Branch>& branches) {
  const int jumps = static_cast<int>(walk_.size());
  const auto arcs = graph_.arcs_from(walk_.back());
  steps_ += std::ssize(arcs) * (most_jumps_ - jumps + 1);
  branches.clear();
  for (const CargoGraph::Arc& arc : arcs) {
    if (arc.parsecs > range) continue;
    if (arc.to == walk_.front()) close(gains + arc.gain);
    if (called_at_[arc.to]) continue;
    variety_.enter(arc.to);
    const Rate bound =
        bounds_.best_rate({gains + arc.gain, jumps}, walk_.back(), arc.to, variety_.least_worlds());
    variety_.leave(arc.to);
    if (bound.exists()) branches.push_back({&arc, bound});
  }
  std::ranges::sort(branches, [](const Branch& a, const Branch& b) {
    return a.bound.beats(b.bound) || (!b.bound.beats(a.bound) && a.arc->to < b.arc->to);
  });
}

void CircuitSearch::close(Credits gains) {
  const int jumps = static_cast<int>(walk_.size());
  if (!Rate{gains, jumps}.beats(best_.rate) || !variety_.differs()) return;
  const bool start_matters = graph_.calls().empty() && journey::has_tank(graph_.ship());
  for (int start = 0; start < (start_matters ? jumps : 1); ++start) {
    if (!graph_.sites()[walk_[start]].world.valid()) continue;
    std::vector<SiteId> circuit(walk_.begin() + start, walk_.end());
    circuit.insert(circuit.end(), walk_.begin(), walk_.begin() + start + 1);
    steps_ += std::int64_t{jumps} * jumps;
    const std::optional<Credits> surcharges = graph_.surcharges_along(circuit);
    if (!surcharges) continue;
    const Rate rate{gains - *surcharges, jumps};
    if (rate.beats(best_.rate)) best_ = {std::move(circuit), rate};
  }
}

void CircuitSearch::enter(SiteId site) {
  walk_.push_back(site);
  called_at_[site] = graph_.sites()[site].world.valid();
  variety_.enter(site);
}

void CircuitSearch::leave() {
  variety_.leave(walk_.back());
  called_at_[walk_.back()] = false;
  walk_.pop_back();
}

bool CircuitSearch::may_go_on() {
  if (steps_ >= effort_) {
    best_.proven = false;
  } else if (progress_ && steps_ >= next_report_) {
    progress_(steps_, effort_);
    next_report_ = steps_ + steps_between_reports;
  }
  return best_.proven;
}

}  // namespace starlane::market
