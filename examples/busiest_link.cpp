// Computes the trade of some sectors, and plans a jump-2 ship's way along their busiest link.

#include <algorithm>
#include <iostream>
#include <starlane/base/error.hpp>
#include <starlane/formats/load.hpp>
#include <starlane/journey/planner.hpp>
#include <starlane/settings/journey.hpp>
#include <starlane/settings/rules.hpp>
#include <starlane/trade/run.hpp>

int main(int count, char** words) try {
  using namespace starlane;
  const Galaxy galaxy = formats::load({words + 1, words + count}).galaxy;

  trade::Run run(galaxy, settings::parse_rules("trade.min_btn = 15"));
  std::size_t routes = 0;
  while (const auto batch = run.next_batch()) routes += batch->routes.size();
  std::cout << routes << " routes\n";
  if (routes == 0) return 0;

  const auto credits = [](const trade::LinkTrade& link) { return link.traffic.credits; };
  const trade::LinkTrade busiest = std::ranges::max(run.results().links, {}, credits);
  journey::Planner planner(galaxy, settings::default_journey_options());
  for (const journey::Stop& stop : planner.plan({busiest.a, busiest.b}).stops) {
    std::cout << galaxy.worlds()[stop.world].name << '\n';
  }
} catch (const starlane::Error& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
