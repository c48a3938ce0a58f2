#include "campaign/journeys/batch.hpp"

#include "base/stopwatch.hpp"

namespace starlane::campaign {

BatchTally plan_each(Navigator& navigator, const std::vector<Calls>& journeys, Observer& observer,
                     const std::function<void(const Answer&)>& take) {
  BatchTally tally;
  for (const Calls& waypoints : journeys) {
    const Stopwatch planning;
    const Answer answer = navigator.plan(waypoints);
    tally.seconds += planning.seconds();
    const bool exists = answer.journey.status != journey::Status::no_route;
    tally.no_route += exists ? 0 : 1;
    tally.unproven += exists && !answer.journey.optimal ? 1 : 0;
    tally.settled += answer.journey.search.counters.settled;
    take(answer);
    observer.advance("Planning", ++tally.journeys, std::ssize(journeys));
  }
  return tally;
}

}  // namespace starlane::campaign
