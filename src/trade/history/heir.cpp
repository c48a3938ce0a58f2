#include "trade/history/heir.hpp"

#include <algorithm>
#include <cassert>
#include <ranges>
#include <tuple>
#include <utility>

namespace starlane::trade {
namespace {

/// It gives up proving once a sixteenth of the pairs were searched, and four for each one taken.
constexpr std::size_t trial_share = 16;
constexpr std::size_t most_searched_a_pair_taken = 4;

/// The pairs searched between two refreshes, for each world. A refresh may settle every world.
constexpr std::size_t refresh_interval = 2;

bool comes_before(const PairGroup& one, const PairGroup& other) {
  return std::pair(-one.btn, one.origin) < std::pair(-other.btn, other.origin);
}

bool is_whole(const Trail& trail, const Groundwork& run) {
  const auto size_of = [](const PairGroup& group) { return group.partners.size(); };
  return std::ranges::equal(trail.groups, run.pairs.groups, {}, &Trail::Group::pairs, size_of) &&
         std::ranges::all_of(trail.discounts, [&](Discount discount) {
           return discount.link.value < run.links.graph.links().size();
         });
}

/// All that a route's BTN and load depend on. A bloc's number means nothing in another galaxy.
auto terms_of(const Trader& trader, const World& world) {
  return std::tuple(trader.wtn, trader.draw, trader.supplies, trader.demands,
                    allegiance_code(world));
}

}  // namespace

std::unique_ptr<Heir> Heir::of(Precedent precedent, const Galaxy& galaxy, const Groundwork& own) {
  const auto& worlds = galaxy.worlds();
  const auto& earlier_worlds = precedent.galaxy.worlds();
  assert(std::ranges::equal(worlds, earlier_worlds, {}, &World::hex, &World::hex));
  Groundwork& earlier = precedent.groundwork;
  if (own.pairs.groups.empty() || !is_whole(precedent.trail, earlier)) return nullptr;
  IdVector<WorldId, bool> altered(worlds.size());
  for (const WorldId id : worlds.ids()) {
    altered[id] =
        terms_of(own.traders[id], worlds[id]) != terms_of(earlier.traders[id], earlier_worlds[id]);
  }
  return std::make_unique<Heir>(std::move(earlier), std::move(precedent.trail), own.links.graph,
                                std::move(altered));
}

Heir::Heir(Groundwork earlier, Trail trail, const search::Graph& own,
           IdVector<WorldId, bool> altered)
    : groups_(std::move(earlier.pairs.groups)),
      trail_(std::move(trail)),
      altered_(std::move(altered)),
      divergence_(earlier.links.graph, own),
      arrears_(own.links().size()) {
  for (Discount& discount : trail_.discounts) discount = divergence_.translated(discount);
}

bool Heir::take_over(const PairGroup& group, RouteForest& forest) {
  while (next() != nullptr && comes_before(*next(), group)) drop_next(forest);
  if (next() == nullptr || comes_before(group, *next())) {
    forest.lineage.stretches.emplace_back();
    return false;
  }
  const bool stands = !has_given_up_ && prove(group);
  forest.lineage.stretches.push_back({.earlier = earlier_routes(), .stands = stands});
  if (stands) adopt(group, forest);
  advance();
  return stands;
}

void Heir::searched(std::span<const ForestRoute> routes, RouteForest& forest) {
  forest.lineage.stretches.back().own = static_cast<std::uint32_t>(routes.size());
  for (const ForestRoute& route : routes) {
    forest.lineage.ends.emplace_back(route.origin, route.partner);
  }
  arrears_.clear();
  if (has_given_up_) return;

  const Trail::Group group = forest.trail.groups.back();
  for (const Discount discount : std::span(forest.trail.discounts).last(group.discounts)) {
    divergence_.lower_own(discount);
  }
  divergence_.compare();
  searched_ += group.pairs;
  has_given_up_ = searched_ > trail_.footprints.size() / trial_share &&
                  searched_ > most_searched_a_pair_taken * taken_;
  if (divergence_.is_stale() &&
      searched_ - searched_at_refresh_ > refresh_interval * altered_.size()) {
    divergence_.refresh();
    searched_at_refresh_ = searched_;
  }
}

void Heir::finish(RouteForest& forest) {
  while (next() != nullptr) drop_next(forest);
}

std::span<const Footprint> Heir::footprints() const {
  return std::span(trail_.footprints).subspan(footprint_, trail_.groups[group_].pairs);
}

std::span<const Discount> Heir::discounts() const {
  return std::span(trail_.discounts).subspan(discount_, trail_.groups[group_].discounts);
}

std::uint32_t Heir::earlier_routes() const {
  return static_cast<std::uint32_t>(std::ranges::count_if(footprints(), &Footprint::is_route));
}

void Heir::advance() {
  footprint_ += trail_.groups[group_].pairs;
  discount_ += trail_.groups[group_].discounts;
  ++group_;
}

void Heir::lower_earlier() {
  for (const Discount discount : discounts()) divergence_.lower_earlier(discount);
}

/// Passes a group that our own run lacks.
void Heir::drop_next(RouteForest& forest) {
  forest.lineage.stretches.push_back({.earlier = earlier_routes()});
  if (!has_given_up_) {
    lower_earlier();
    divergence_.compare();
  }
  advance();
}

/// Whether the next earlier group stands for `group`. Either way the divergence gets its discounts.
bool Heir::prove(const PairGroup& group) {
  const Cost needed = clearance_needed(group);
  lower_earlier();
  if (needed >= divergence_.most_clearance(group.origin)) return false;
  divergence_.measure(needed);
  return divergence_.clearance(group.origin) > needed;
}

/// What K must exceed for the group to stand.
Cost Heir::clearance_needed(const PairGroup& group) {
  if (altered_[world_of(group.origin)] || group.partners != next()->partners) {
    return search::infinite_cost;
  }
  // Any radius is safe. This one suffices unless the group's discounts halve the origin's
  // clearance.
  const Cost dearest =
      std::ranges::max(footprints() | std::views::transform(&Footprint::most_cost));
  const Cost near_side = std::min(dearest, divergence_.most_clearance(group.origin));
  divergence_.measure(dearest - Cost{near_side.value / 2});
  Cost needed{-1};
  for (const Footprint* earlier = footprints().data(); const auto partner : group.partners) {
    if (altered_[world_of(partner)]) return search::infinite_cost;
    needed = std::max(needed, earlier++->most_cost() - divergence_.clearance(partner));
  }
  return needed;
}

void Heir::adopt(const PairGroup& group, RouteForest& forest) {
  for (const Discount discount : discounts()) {
    divergence_.lower_own(discount);
    arrears_.add(discount);
  }
  divergence_.compare();
  taken_ += group.partners.size();

  // Those that were too long are overwritten, as a branch here would often be mispredicted.
  auto& ends = forest.lineage.ends;
  std::size_t count = ends.size();
  ends.resize(count + group.partners.size());
  for (const Footprint* earlier = footprints().data(); const auto partner : group.partners) {
    ends[count] = {world_of(group.origin), world_of(partner)};
    count += earlier++->is_route() ? 1 : 0;
  }
  ends.resize(count);
  forest.trail.add(footprints(), discounts());
}

}  // namespace starlane::trade
