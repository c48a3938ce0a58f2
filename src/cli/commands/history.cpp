#include <fmt/core.h>

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/options/run.hpp"
#include "cli/options/world_filter.hpp"
#include "cli/output/suggestion.hpp"
#include "report/queries/routes.hpp"
#include "report/queries/world_page.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

constexpr std::int64_t partners_on_a_page = 10;

struct HistoryArguments {
  std::vector<std::string> worlds;
  campaign::RouteQuestion question;  ///< Still without `worlds`, the order and the limit.
  bool link = false;
  std::optional<campaign::RouteOrder> order;
  std::optional<std::int64_t> limit;
  bool stops = false;
  bool legs = false;

  /// A world alone asks for its page; with anything else, for its routes.
  bool wants_page() const {
    return worlds.size() == 1 && !question.from && !question.to && question.through.empty() &&
           !link && question.area.empty() && question.conditions == campaign::RouteQuery{} &&
           !order && !stops && !legs;
  }
};

campaign::RouteQuestion whole_question(const HistoryArguments& arguments) {
  campaign::RouteQuestion question = arguments.question;
  const std::vector<std::string>& worlds = arguments.worlds;
  if (arguments.link) {
    if (worlds.size() != 2) throw usage_error("--link needs two worlds, as in --link A B");
    question.link = {worlds[0], worlds[1]};
  } else {
    for (const std::string& name : worlds) {
      if (question.from && question.to) {
        throw usage_error("a route has only two ends; put a name with spaces in quotes");
      }
      (question.from ? question.to : question.from) = name;
    }
  }
  if (question.conditions.internal && question.area.empty()) {
    throw usage_error("--internal needs --sector, --subsector or --allegiance");
  }
  question.conditions.order = arguments.order.value_or(question.conditions.order);
  question.conditions.limit = arguments.limit.value_or(question.conditions.limit);
  return question;
}

/// `history New Rome` would otherwise be told that no world is named "New".
void refuse_split_name(const std::vector<std::string>& words, const campaign::Gazetteer& names) {
  if (words.size() != 2) return;
  const std::string whole = words[0] + ' ' + words[1];
  try {
    names.find(whole);
  } catch (const Error&) {
    return;
  }
  throw usage_error(fmt::format("put a name with spaces in quotes: {}", shell_word(whole)));
}

campaign::RouteFinder finder_for(const HistoryArguments& arguments, const Context& context,
                                 const campaign::RouteQuestion& question, campaign::Run& run) try {
  return {context, run, question, console()};
} catch (const Error&) {
  refuse_split_name(arguments.worlds, run.gazetteer());
  throw;
}

void print_world_page(const HistoryArguments& arguments, const Context& context,
                      campaign::Run& run) {
  const WorldId world = run.gazetteer().find(arguments.worlds.front());
  const std::int64_t partners = arguments.limit.value_or(
      context.output.format == report::Format::json ? run.info().totals.traffic.routes
                                                    : partners_on_a_page);
  const campaign::Dossier dossier = campaign::dossier_of(context, run, world, partners, console());
  if (!is_for_people(context.output.format) && !dossier.figures.assets.resource_units) {
    console().note("resource units are absent: " + campaign::why_no_resource_units(run));
  }
  std::string postscript;
  if (const std::int64_t all = dossier.figures.trade.own.routes; all > partners) {
    const std::string name = shell_word(report::WorldLabels(run.gazetteer())[world].label);
    postscript = fmt::format("All {}: {}", text::counted(all, "partner"),
                             suggestion(context, "history --from " + name, context.run));
  }
  const bool markup = is_markup(context.output.format);
  report::write_world_page(context.output, run, dossier, markup ? "" : postscript);
  if (markup && !postscript.empty()) note(postscript);
}

void explain_no_route(const Context& context, const campaign::Run& run,
                      const campaign::MissingRoute& missing) {
  using enum campaign::MissingRoute::Cause;
  report::WorldLabels places(run.gazetteer());
  const std::string& from = places[missing.from].label;
  const std::string& to = places[missing.to].label;
  const std::uint32_t id = run.info().id.value;
  if (missing.cause == filtered_out) {
    note(fmt::format("The route between {} and {} does not pass the filters.", from, to));
  } else if (missing.cause == closed) {
    note(fmt::format("{} is closed in run {}, so it has no routes.", places[missing.closed].label,
                     id));
  } else {
    note(
        fmt::format("{} and {} do not trade in run {}. To find a way between them:", from, to, id));
    note("  " + suggestion(context, fmt::format("route {} {}", shell_word(from), shell_word(to)),
                           context.run));
  }
}

Exit run_history(const HistoryArguments& arguments, const Context& context) {
  const campaign::RouteQuestion question = whole_question(arguments);
  ChosenRun run(context);
  if (arguments.wants_page()) {
    print_world_page(arguments, context, run);
    return Exit::done;
  }
  campaign::RouteFinder finder = finder_for(arguments, context, question, run);
  using report::RouteDetail;
  const RouteDetail detail = arguments.legs    ? RouteDetail::legs
                             : arguments.stops ? RouteDetail::stops
                                               : RouteDetail::totals;
  const std::int64_t found =
      write_routes(context.output, run.gazetteer(), finder, detail, context.threads);
  if (found > 0 || arguments.limit == 0) return Exit::done;
  if (finder.is_about_a_pair()) {
    explain_no_route(context, run, finder.why_none());
    return Exit::negative;
  }
  note("No route matches.");
  return Exit::done;
}

void define_interval(Command& command, const std::string& name, campaign::Interval& interval,
                     const std::string& what) {
  constexpr int most = std::numeric_limits<int>::max();
  command.option("--min-" + name + " N", interval.least, 0, most, "The least " + what);
  command.option("--max-" + name + " N", interval.most, 0, most, "The greatest " + what);
}

}  // namespace

void define_history(Command& command) {
  using campaign::RouteOrder;
  auto& arguments = command.runs(run_history);
  campaign::RouteQuestion& question = arguments.question;
  command.option("WORLD", arguments.worlds,
                 "One world for its page; two for the route between them");
  command.option("--from WORLD", question.from, "Routes with this world at one end, shown first");
  command.option("--to WORLD", question.to, "Routes with this world at one end, shown last");
  command.option("--through WORLD", question.through, "Routes that pass this world; repeatable");
  command.flag("--link", arguments.link, "Routes that jump between the two WORLDs");
  define_world_filter(command, question.area, "Routes with an end");
  command.flag("--internal", question.conditions.internal, "Both ends must be in those");
  define_interval(command, "btn", question.conditions.btn, "bilateral trade number");
  define_interval(command, "parsecs", question.conditions.parsecs, "length in parsecs");
  define_interval(command, "jumps", question.conditions.jumps, "number of jumps");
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
  command.flag("--reverse", question.conditions.reverse, "Turn the order round");
  command.option("--limit N", arguments.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many routes");
  command.flag("--stops", arguments.stops, "List each route's worlds");
  command.flag("--legs", arguments.legs, "Print a row a jump, not a row a route");
  command.examples = {"starlane history Lumine", "starlane history Lumine Alessis",
                      "starlane history --through Ioli --min-btn 18 --sort credits --limit 20"};
}

}  // namespace starlane::cli
