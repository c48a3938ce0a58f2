#include "traffic/week/route_choice.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/checked.hpp"

namespace starlane::traffic {

bool CourseFilter::passes(std::span<const WorldId> onward) const {
  if (!bound_for) return true;
  return onward.back() == *bound_for || std::ranges::count(onward.subspan(1), *bound_for) > 0;
}

void RouteChoice::Builder::add(std::span<const WorldId> path, const trade::Traffic& trade) {
  add_one_way(path, trade);
  reversed_.assign(path.rbegin(), path.rend());
  add_one_way(reversed_, trade);
}

void RouteChoice::Builder::add_one_way(std::span<const WorldId> path, const trade::Traffic& trade) {
  const auto here = std::ranges::find(path, port_);
  assert(here != path.end());
  if (here == path.begin()) return;
  const std::span onward(here, path.end());
  const Course course{.from = path.front(),
                      .last_stop = *(here - 1),
                      .next_stop = onward.size() > 1 ? onward[1] : WorldId{},
                      .bound = path.back(),
                      .wanted = filter_.passes(onward)};
  by_last_stop_[course.last_stop].push_back({course, trade.tons, trade.passengers});
}

RouteChoice RouteChoice::Builder::finish() && {
  for (auto& [last_stop, entries] : by_last_stop_) {
    // World order is that of the coordinates. So, unlike the order in which a run finds its routes,
    // this one is the same in every galaxy that has them.
    std::ranges::sort(entries, {}, [](const Entry& entry) {
      return (std::uint64_t{entry.course.from.value} << 32) | entry.course.bound.value;
    });
    for (std::size_t at = 1; at < entries.size(); ++at) {
      entries[at].tons = checked_add(entries[at].tons, entries[at - 1].tons);
      entries[at].passengers = checked_add(entries[at].passengers, entries[at - 1].passengers);
    }
  }
  RouteChoice choice;
  choice.filter_ = filter_;
  choice.by_last_stop_ = std::move(by_last_stop_);
  return choice;
}

const Course& RouteChoice::draw(WorldId last_stop, ShipClass ships, dice::FixedDice dice) const {
  const auto weight = is_liner(ships) ? &Builder::Entry::passengers : &Builder::Entry::tons;
  const auto link = by_last_stop_.find(last_stop);
  if (link == by_last_stop_.end() || link->second.back().*weight <= 0)
    throw Error(ErrorKind::damaged, "the run has a link whose trade none of its routes carries");
  const auto& entries = link->second;
  const auto unit = static_cast<std::int64_t>(dice.below(entries.back().*weight));
  return std::ranges::upper_bound(entries, unit, {}, weight)->course;
}

}  // namespace starlane::traffic
