#include "cli/journeys/answers.hpp"

#include <fmt/core.h>

#include <optional>

#include "base/stopwatch.hpp"
#include "cli/output/numbers.hpp"
#include "cli/output/progress.hpp"

namespace starlane::cli {
namespace {

using journey::Status;

/// Also says it on standard error.
std::vector<std::string> advice_for(const ItineraryWriter& writer,
                                    const journey::Waypoints& waypoints, const Answer& answer,
                                    const Explainer& explain) {
  if (answer.journey.status != Status::no_route || !explain) return {};
  std::vector<std::string> advice = explain(waypoints);
  note(fmt::format("No route from {}.", writer.title(waypoints)));
  for (const std::string& line : advice) note("  " + line);
  return advice;
}

struct BatchTally {
  std::int64_t no_route = 0;
  std::int64_t unproven = 0;
  std::int64_t settled = 0;
  double seconds = 0;

  void add(const journey::Journey& journey) {
    no_route += journey.status == Status::no_route ? 1 : 0;
    unproven += journey.status != Status::no_route && !journey.optimal ? 1 : 0;
    settled += journey.search.counters.settled;
  }
};

}  // namespace

Exit print_answer(const ItineraryWriter& writer, Format format, const journey::Waypoints& waypoints,
                  const Answer& answer, const Explainer& explain) {
  const bool exists = answer.journey.status != Status::no_route;
  const std::vector<std::string> advice = advice_for(writer, waypoints, answer, explain);
  if (format == Format::json) {
    print_json(writer.to_json(waypoints, answer, advice));
    for (const std::string& caveat : writer.caveats(answer.journey)) note(caveat);
  } else if (exists) {
    writer.print_stops(format, waypoints, answer.journey);
  }
  return exists ? Exit::done : Exit::negative;
}

Exit answer_all(const ItineraryWriter& writer, Format format,
                const std::vector<journey::Waypoints>& journeys, const Navigator& navigator,
                const Explainer& explain) {
  std::optional<Table> table;
  if (format != Format::json) table.emplace(format, ItineraryWriter::summary_columns());
  Progress progress("Planning", std::ssize(journeys));
  BatchTally tally;
  std::int64_t done = 0;
  for (const journey::Waypoints& waypoints : journeys) {
    const Stopwatch planning;
    const Answer answer = navigator.plan(waypoints);
    tally.seconds += planning.seconds();
    tally.add(answer.journey);
    if (explain && answer.journey.status == Status::no_route) progress.clear();
    const std::vector<std::string> advice = advice_for(writer, waypoints, answer, explain);
    if (table) {
      writer.add_summary(*table, waypoints, answer);
    } else {
      print((done == 0 ? "[\n" : ",\n") + writer.to_json(waypoints, answer, advice).text());
    }
    progress.update(++done);
  }
  progress.clear();
  table ? table->finish() : print("\n]\n");

  note(fmt::format("Planned {} in {:.4f} s, settling {}.", counted(done, "journey"), tally.seconds,
                   counted(tally.settled, "world")));
  if (tally.unproven > 0)
    note(fmt::format("{} may not be optimal, or whole.", counted(tally.unproven, "journey")));
  if (tally.no_route > 0 && !explain) {
    note(fmt::format("There is no route for {}; --why says what would help.",
                     counted(tally.no_route, "journey")));
  }
  return tally.no_route == 0 ? Exit::done : Exit::negative;
}

}  // namespace starlane::cli
