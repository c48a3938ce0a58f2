#include <fmt/core.h>

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/page.hpp"
#include "cli/queries/match_relay.hpp"
#include "cli/queries/route_rows.hpp"
#include "cli/queries/world_filter.hpp"
#include "cli/queries/world_page.hpp"
#include "cli/stored_run.hpp"
#include "cli/suggestion.hpp"
#include "starlane/base/error.hpp"

namespace starlane::cli {
namespace {

struct HistoryArguments {
  std::vector<std::string> worlds;
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::vector<std::string> through;
  bool link = false;
  WorldFilter area;
  store::RouteQuery query;  ///< The conditions that need no names resolved.
  std::optional<store::RouteOrder> order;
  std::optional<std::int64_t> limit;
  bool stops = false;
  bool legs = false;

  /// A world alone asks for its page; with anything else, for its routes.
  bool wants_page() const {
    return worlds.size() == 1 && !from && !to && through.empty() && !link && area.empty() &&
           query == store::RouteQuery{} && !order && !stops && !legs;
  }
};

void check_history_usage(const HistoryArguments& arguments) {
  const std::size_t worlds = arguments.worlds.size();
  if (arguments.link && worlds != 2) throw Error("--link needs two worlds, as in --link A B");
  if (!arguments.link && worlds + (arguments.from ? 1 : 0) + (arguments.to ? 1 : 0) > 2) {
    throw Error("a route has only two ends; put a name with spaces in quotes");
  }
  if (arguments.query.internal && arguments.area.empty()) {
    throw Error("--internal needs --sector or --allegiance");
  }
}

/// `history New Rome` would otherwise be told that no world is named "New".
void refuse_split_name(const std::vector<std::string>& words, const store::Gazetteer& names) {
  if (words.size() != 2) return;
  const std::string whole = words[0] + ' ' + words[1];
  try {
    names.find(whole);
  } catch (const Error&) {
    return;
  }
  throw Error(fmt::format("put a name with spaces in quotes: {}", shell_word(whole)));
}

WorldId find_argument(const HistoryArguments& arguments, const store::Gazetteer& names,
                      const std::string& name) try {
  return names.find(name);
} catch (const Error&) {
  refuse_split_name(arguments.worlds, names);
  throw;
}

/// Fills in the worlds of `query`.
Direction resolve_worlds(const HistoryArguments& arguments, const store::StoredRun& run,
                         store::RouteQuery& query) {
  const store::Gazetteer& names = run.gazetteer();
  Direction direction;
  if (arguments.from) direction.from = names.find(*arguments.from);
  if (arguments.to) direction.to = names.find(*arguments.to);
  if (arguments.link) {
    query.link = {names.find(arguments.worlds[0]), names.find(arguments.worlds[1])};
    if (query.link->first == query.link->second) throw Error("both ends are the same world");
  } else {
    for (const std::string& name : arguments.worlds) {
      (direction.from ? direction.to : direction.from) = find_argument(arguments, names, name);
    }
  }
  if (direction.from && direction.from == direction.to) throw Error("both ends are the same world");
  for (const auto& end : {direction.from, direction.to}) {
    if (end) query.ends.push_back(*end);
  }
  for (const std::string& name : arguments.through) query.through.push_back(names.find(name));
  if (!arguments.area.empty()) query.area = worlds_passing(arguments.area, run);
  return direction;
}

void explain_no_route(const Context& context, store::StoredRun& run, const store::LinkIndex& links,
                      const std::vector<WorldId>& ends) {
  Places places(run.gazetteer());
  const std::string& from = places[ends[0]].label;
  const std::string& to = places[ends[1]].label;
  if (find_routes(run.routes(), links, {.ends = ends}, [](const store::Match&) {}) > 0) {
    return note(fmt::format("The route between {} and {} does not pass the filters.", from, to));
  }
  const std::uint32_t id = run.info().id.value;
  const trade::Results results = run.results();
  for (const WorldId end : ends) {
    if (!results.worlds[end].closed) continue;
    return note(fmt::format("{} is closed in run {}, so it has no routes.", places[end].label, id));
  }
  note(fmt::format("{} and {} do not trade in run {}. To find a way between them:", from, to, id));
  note("  " + suggestion(context, fmt::format("route {} {}", shell_word(from), shell_word(to)),
                         context.run));
}

Exit run_history(const HistoryArguments& arguments, const Context& context) {
  check_history_usage(arguments);
  store::StoredRun run = open_run(context);
  if (arguments.wants_page()) {
    print_world_page(context, run, run.gazetteer().find(arguments.worlds.front()), arguments.limit);
    return Exit::done;
  }

  store::RouteQuery query = arguments.query;
  query.order = arguments.order.value_or(query.order);
  query.limit = arguments.limit.value_or(query.limit);
  const Direction direction = resolve_worlds(arguments, run, query);
  const store::LinkIndex links(run.links(), run.info().totals.worlds);
  RouteRows rows(run.gazetteer(), links, direction);

  const bool pair = query.ends.size() == 2;
  const bool for_people = is_for_people(context.format);
  const bool stops = arguments.stops || pair;
  Table table(context.format,
              arguments.legs ? RouteRows::leg_columns() : RouteRows::route_columns(stops));
  const auto print_match = [&](const store::Match& match) {
    if (pair && for_people) return rows.print_page(context.format, match);
    arguments.legs ? rows.write_legs(table, match) : rows.write_route(table, match, stops);
  };
  MatchRelay printer(print_match, context.threads);
  const std::int64_t found =
      find_routes(run.routes(), links, query, [&](const auto& match) { printer.pass(match); });
  printer.finish();
  if (!for_people || (found > 0 && !pair)) table.finish();

  if (found > 0 || query.limit == 0) return Exit::done;
  if (pair) {
    explain_no_route(context, run, links, query.ends);
    return Exit::negative;
  }
  note("No route matches.");
  return Exit::done;
}

void define_interval(Command& command, const std::string& name, store::Interval& interval,
                     const std::string& what) {
  constexpr int most = std::numeric_limits<int>::max();
  command.option("--min-" + name + " N", interval.least, 0, most, "The least " + what);
  command.option("--max-" + name + " N", interval.most, 0, most, "The greatest " + what);
}

}  // namespace

void define_history(Command& command) {
  using store::RouteOrder;
  auto& arguments = command.runs(run_history);
  command.option("WORLD", arguments.worlds,
                 "One world for its page; two for the route between them");
  command.option("--from WORLD", arguments.from, "Routes with this world at one end, shown first");
  command.option("--to WORLD", arguments.to, "Routes with this world at one end, shown last");
  command.option("--through WORLD", arguments.through, "Routes that pass this world; repeatable");
  command.flag("--link", arguments.link, "Routes that jump between the two WORLDs");
  define_world_filter(command, arguments.area, "Routes with an end");
  command.flag("--internal", arguments.query.internal, "Both ends must be in those");
  define_interval(command, "btn", arguments.query.btn, "bilateral trade number");
  define_interval(command, "parsecs", arguments.query.parsecs, "length in parsecs");
  define_interval(command, "jumps", arguments.query.jumps, "number of jumps");
  command.choice<RouteOrder>("--sort KEY", arguments.order,
                             {{"found", RouteOrder::found},
                              {"btn", RouteOrder::btn},
                              {"credits", RouteOrder::credits},
                              {"passengers", RouteOrder::passengers},
                              {"tons", RouteOrder::tons},
                              {"parsecs", RouteOrder::parsecs},
                              {"jumps", RouteOrder::jumps},
                              {"cost", RouteOrder::cost},
                              {"cost-now", RouteOrder::cost_now}},
                             "In the order found (default), or greatest first");
  command.flag("--reverse", arguments.query.reverse, "Turn the order round");
  command.option("--limit N", arguments.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many routes");
  command.flag("--stops", arguments.stops, "List each route's worlds");
  command.flag("--legs", arguments.legs, "Print a row a jump, not a row a route");
  command.examples = {"starlane history Lumine", "starlane history Lumine Alessis",
                      "starlane history --through Ioli --min-btn 18 --sort credits --limit 20"};
}

}  // namespace starlane::cli
