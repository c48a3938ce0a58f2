#include "market/voyage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "base/remedy.hpp"
#include "market/searching/voyage_search.hpp"
#include "text/numbers.hpp"

namespace starlane::market {
namespace {

/// `most_states` bounds a search's time as well as its memory. However low it is, a second or so of
/// work is allowed.
bool is_allowed(VoyageSize size, std::uint64_t most_states) {
  constexpr std::uint64_t steps_a_state = 10;
  constexpr std::uint64_t steps_always_allowed = 200'000'000;
  return size.states <= most_states &&
         size.steps <= std::max(steps_a_state * most_states, steps_always_allowed);
}

/// It advises fewer jumps only if some number of them both fits and leaves a way.
void expect_allowed(const VoyageWindows& windows, const VoyageOrder& order,
                    std::uint64_t most_states) {
  if (is_allowed(windows.size_within(order.most_jumps), most_states)) return;
  const int least = std::max(windows.least_jumps().value_or(0), order.known_jumps);
  int fitting = order.most_jumps - 1;
  while (fitting >= least && !is_allowed(windows.size_within(fitting), most_states)) --fitting;
  const std::string advice =
      fitting >= least ? fmt::format("the most that fits is {}", text::counted(fitting, "jump"))
                       : fmt::format("so is one of {}, the quickest way", least);
  throw RemediableError(
      ErrorKind::limit,
      fmt::format(
          "a voyage of up to {} is a larger search than search.most_states allows at {}; {}",
          text::counted(order.most_jumps, "jump"),
          text::grouped(static_cast<std::int64_t>(most_states)), advice),
      fitting >= least
          ? Remedy::change("max_jumps", fitting)
          : Remedy{.action = Remedy::Action::change_setting, .setting = "search.most_states"});
}

std::vector<journey::PlaceId> places_in(const VoyageWindows& windows) {
  std::vector<journey::PlaceId> places;
  for (const std::vector<Window>& leg : windows.legs()) {
    for (const Window& window : leg) {
      if (window.place.valid()) places.push_back(window.place);
    }
  }
  std::ranges::sort(places);
  places.erase(std::ranges::unique(places).begin(), places.end());
  return places;
}

}  // namespace

std::optional<TradingJourney> best_voyage(const Galaxy& galaxy, const journey::Options& options,
                                          const Terms& terms, const VoyageOrder& order,
                                          const Progress& progress, Cancellation cancellation) {
  if (order.most_jumps < 0 || order.most_jumps > most_voyage_jumps) {
    throw Error(ErrorKind::usage, fmt::format("a voyage takes 0 to {} jumps", most_voyage_jumps));
  }
  const journey::Places places(galaxy, options);
  std::vector<journey::Waypoint> calls = places.waypoints_at(order.waypoints);
  if (calls.size() == 1) calls.push_back(calls.front());

  const FuelPricing fuel(places, terms, calls);
  const VoyageWindows windows(places, fuel, calls, order.most_jumps, cancellation);
  if (!windows.least_jumps()) return std::nullopt;
  expect_allowed(windows, order, places.most_states());
  const CargoGraph graph(places, terms, calls, places_in(windows), order.most_jumps, cancellation);
  return search_for_voyage(graph, windows.legs(), order, progress, cancellation);
}

}  // namespace starlane::market
