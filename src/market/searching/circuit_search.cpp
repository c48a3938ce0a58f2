#include "market/searching/circuit_search.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <optional>
#include <span>
#include <utility>

namespace starlane::market {
namespace {

constexpr std::int64_t steps_between_reports = 1 << 20;
/// Trying a jump is about twice the work of tabulating one.
constexpr int steps_a_try = 2;

}  // namespace

CircuitSearch::CircuitSearch(const CargoGraph& graph, int most_jumps, const Progress& progress,
                             Cancellation& cancellation)
    : graph_(graph),
      most_jumps_(most_jumps),
      progress_(progress),
      cancellation_(cancellation),
      ranks_(graph.sites().size(), std::numeric_limits<std::size_t>::max()),
      bounds_(graph, cancellation),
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

CircuitSearch::Found CircuitSearch::next(std::int64_t effort) {
  best_ = {};
  first_step_ = steps_;
  last_step_ = steps_ + effort;
  for (jumps_ = 2; jumps_ <= most_jumps_; ++jumps_) {
    search_homes();
    if (best_.cutoff != Cutoff::none) break;
    best_.proven_jumps = jumps_;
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
    home.best_gain = std::max(best_gain[home.site], best_from_empty_hex);
  }
}

void CircuitSearch::search_homes() {
  for (Home& home : homes_) {
    if (graph_.calls().empty() && !Rate{home.best_gain * jumps_, jumps_}.beats(best_.rate)) return;
    const auto ceiling = home.ceilings.find(jumps_);
    if (ceiling != home.ceilings.end() && !ceiling->second.beats(best_.rate)) continue;
    if (!may_go_on()) return;
    search_from(home);
  }
}

void CircuitSearch::search_from(Home& home) {
  const auto usable = [&](SiteId site) { return ranks_[site] >= ranks_[home.site]; };
  // Most of many homes are ruled out by their table alone, so one table serves several lengths.
  const bool looks_ahead = graph_.calls().empty() && !home.ceilings.contains(jumps_);
  const int horizon = looks_ahead ? std::min(jumps_ + (jumps_ / 3), most_circuit_jumps) : jumps_;
  const std::optional<std::int64_t> steps = bounds_.aim_at(home.site, horizon, usable);
  if (!steps) {
    best_.cutoff = Cutoff::states;
    return;
  }
  steps_ += *steps;
  for (int jumps = jumps_ + 1; jumps <= horizon; ++jumps) {
    home.ceilings.try_emplace(jumps, bounds_.best_rate_from_home(jumps));
  }
  enter(home.site);
  extend(Credits{0}, graph_.ship().fuel_aboard);
  leave();
  // Later searches only rule out more circuits, so the bounds on the first jump will hold.
  home.ceilings[jumps_] = branches_.front().empty() ? Rate{} : branches_.front().front().bound;
}

void CircuitSearch::extend(Credits gains, Parsecs fuel) {
  const journey::Ship& ship = graph_.ship();
  const journey::Site& here = graph_.sites()[walk_.back()];
  // Where any world may be the start, any may be the one where the tank is first filled.
  if (journey::can_refuel(ship, here.services, walk_.size() == 1) ||
      (graph_.calls().empty() && here.world.valid())) {
    fuel = journey::has_tank(ship) ? ship.tank : ship.jump;
  }
  if (std::ssize(walk_) == jumps_) return jump_home(gains, fuel);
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
  branches.clear();
  for (const CargoGraph::Arc& arc : graph_.arcs_from(walk_.back())) {
    if (!bounds_.is_near(arc.to)) continue;
    steps_ += steps_a_try;
    if (arc.parsecs > range || called_at_[arc.to]) continue;
    const Rate bound = bounds_.best_rate({gains + arc.gain, jumps}, walk_.back(), arc.to, jumps_);
    // The first jumps are all kept, as they give the home's ceiling.
    if (!bound.beats(jumps == 1 ? Rate{} : best_.rate)) continue;
    variety_.enter(arc.to);
    if (variety_.least_worlds() <= jumps_) branches.push_back({&arc, bound});
    variety_.leave(arc.to);
  }
  std::ranges::sort(branches, [](const Branch& a, const Branch& b) {
    return a.bound.beats(b.bound) || (!b.bound.beats(a.bound) && a.arc->to < b.arc->to);
  });
}

void CircuitSearch::jump_home(Credits gains, Parsecs range) {
  for (const CargoGraph::Arc& arc : graph_.arcs_from(walk_.back())) {
    steps_ += bounds_.is_near(arc.to) ? steps_a_try : 0;
    if (arc.to == walk_.front() && arc.parsecs <= range) close(gains + arc.gain);
  }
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
    if (!rate.beats(best_.rate)) continue;
    best_.walk = std::move(circuit);
    best_.rate = rate;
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
  cancellation_.step();
  if (best_.cutoff != Cutoff::none) return false;
  if (steps_ >= last_step_) {
    best_.cutoff = Cutoff::effort;
    return false;
  }
  if (progress_ && steps_ >= next_report_) {
    progress_(steps_ - first_step_, last_step_ - first_step_);
    next_report_ = steps_ + steps_between_reports;
  }
  return true;
}

}  // namespace starlane::market
