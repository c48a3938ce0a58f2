#include <fmt/core.h>

#include "api/common/paging.hpp"
#include "api/common/world_filter.hpp"
#include "campaign/queries/dossier.hpp"
#include "report/document/json.hpp"
#include "report/queries/routes.hpp"
#include "report/queries/world_page.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"
#include "text/shell_word.hpp"

namespace starlane::api {
namespace {

using campaign::RouteOrder;

struct WorldPageRequest {
  std::string name;
  std::optional<int> partners;
};

void declare_world_page(Parameters& parameters, WorldPageRequest& request) {
  parameters.option("NAME", request.name, "The world").require();
  parameters.option("--limit N", request.partners, 0, no_limit, "At most this many partners");
}

void answer_world_page(const WorldPageRequest& request, Context& context) {
  constexpr int partners_for_people = 10;
  const report::Format format = context.output.format;
  const int partners = format == report::Format::json
                           ? rows_allowed(request.partners, context)
                           : request.partners.value_or(partners_for_people);
  const SharedRun run = context.run();
  const WorldId world = run->find_world(request.name);
  const campaign::Dossier dossier =
      dossier_of(context.campaign(), *OpenRun::Reader(*run, context.observer), world, partners,
                 context.observer);
  if (!is_for_people(format) && !dossier.figures.assets.resource_units) {
    context.observer.note("resource units are absent: " +
                          campaign::why_no_resource_units(run->stored()));
  }
  std::string postscript;
  if (const std::int64_t all = dossier.figures.trade.own.routes; all > partners) {
    const std::string label = report::WorldLabels(run->stored().gazetteer())[world].label;
    postscript = fmt::format("All {}: {}", text::counted(all, "partner"),
                             context.command_line({"history", "--from", label}));
  }
  report::write_world_page(context.output, run->stored(), dossier,
                           is_markup(format) ? "" : postscript);
  if (is_markup(format) && !postscript.empty()) context.hint(postscript);
}

/// The command `history` also gives a world's page.
struct RoutesRequest {
  campaign::RouteQuestion question;  ///< Still without `worlds`, the link and the order.
  std::vector<std::string> worlds;   ///< A command's ends, or the ends of a link.
  bool worlds_are_a_link = false;
  std::optional<RouteOrder> order;
  Paging paging;
  bool stops = false;
  bool legs = false;

  /// A world alone asks for its page; with anything else, for its routes.
  bool wants_page() const {
    return worlds.size() == 1 && !worlds_are_a_link && !question.from && !question.to &&
           question.through.empty() && question.area.empty() &&
           question.conditions == campaign::RouteQuery{} && !order && paging.offset == 0 &&
           !stops && !legs;
  }
};

void declare_worlds_of_routes(Parameters& parameters, RoutesRequest& request) {
  campaign::RouteQuestion& question = request.question;
  if (parameters.for_command()) {
    parameters.option("WORLD", request.worlds,
                      "One world for its page; two for the route between them");
  }
  parameters.option("--from WORLD", question.from,
                    "Routes with this world at one end, shown first");
  parameters.option("--to WORLD", question.to, "Routes with this world at one end, shown last");
  parameters.option("--through WORLD", question.through, "Routes that pass this world; repeatable");
  if (parameters.for_command()) {
    parameters.flag("--link", request.worlds_are_a_link, "Routes that jump between the two WORLDs");
  } else {
    parameters.option("--link WORLD", request.worlds, "Twice: the ends of a link that routes use");
  }
}

void declare_interval(Parameters& parameters, const std::string& name, campaign::Interval& interval,
                      const std::string& what) {
  parameters.option("--min-" + name + " N", interval.least, 0, no_limit, "The least " + what);
  parameters.option("--max-" + name + " N", interval.most, 0, no_limit, "The greatest " + what);
}

void declare_routes(Parameters& parameters, RoutesRequest& request) {
  using enum RouteOrder;
  campaign::RouteQuery& conditions = request.question.conditions;
  declare_worlds_of_routes(parameters, request);
  declare_world_filter(parameters, request.question.area, "Routes with an end");
  parameters.flag("--internal", conditions.internal, "Both ends must be in those");
  declare_interval(parameters, "btn", conditions.btn, "bilateral trade number");
  declare_interval(parameters, "parsecs", conditions.parsecs, "length in parsecs");
  declare_interval(parameters, "jumps", conditions.jumps, "number of jumps");
  parameters.choice<RouteOrder>("--sort KEY", request.order,
                                {{"found", found},
                                 {"btn", btn},
                                 {"credits", credits},
                                 {"passengers", passengers},
                                 {"tons", tons},
                                 {"parsecs", parsecs},
                                 {"jumps", jumps},
                                 {"cost", cost},
                                 {"cost-now", cost_now}},
                                "In the order found (default), or greatest first");
  parameters.flag("--reverse", conditions.reverse, "Turn the order round");
  declare_paging(parameters, request.paging, "At most this many routes");
  parameters.flag("--stops", request.stops, "List each route's worlds");
  parameters.flag("--legs", request.legs, "Give a row a jump, not a row a route");
}

campaign::RouteQuestion whole_question(const RoutesRequest& request, const Context& context) {
  campaign::RouteQuestion question = request.question;
  const std::vector<std::string>& worlds = request.worlds;
  if (context.is_command() ? request.worlds_are_a_link : !worlds.empty()) {
    if (worlds.size() != 2) {
      throw usage_error(context.is_command() ? "--link needs two worlds, as in --link A B"
                                             : "`link` is given twice, once for each end");
    }
    question.link = {worlds[0], worlds[1]};
  } else {
    for (const std::string& name : worlds) {
      if (question.from && question.to)
        throw usage_error("a route has only two ends; put a name with spaces in quotes");
      (question.from ? question.to : question.from) = name;
    }
  }
  if (question.conditions.internal && question.area.empty()) {
    throw usage_error(fmt::format("{} needs {}, {} or {}", context.control("internal"),
                                  context.control("sector"), context.control("subsector"),
                                  context.control("allegiance")));
  }
  question.conditions.order = request.order.value_or(question.conditions.order);
  return question;
}

bool names_one_world(const std::string& name, const OpenRun& run) try {
  run.find_world(name);
  return true;
} catch (const Error&) {
  return false;
}

campaign::RouteFinder finder_for(const campaign::RouteQuestion& question,
                                 const std::vector<std::string>& worlds, const OpenRun& run,
                                 campaign::Run& reader, Context& context) try {
  return {context.campaign(), reader, question, context.observer};
} catch (const Error&) {
  // `history New Rome` would otherwise be told that no world is named "New".
  if (!context.is_command() || worlds.size() != 2) throw;
  const std::string whole = worlds[0] + ' ' + worlds[1];
  if (!names_one_world(whole, run)) throw;
  throw usage_error("put a name with spaces in quotes: " + text::shell_word(whole));
}

std::string why_no_route(const OpenRun& run, const campaign::MissingRoute& missing,
                         const Context& context) {
  using enum campaign::MissingRoute::Cause;
  report::WorldLabels places(run.stored().gazetteer());
  const std::string& from = places[missing.from].label;
  const std::string& to = places[missing.to].label;
  const std::string in_run = context.is_command() ? " in run " + run.description().id : "";
  if (missing.cause == filtered_out)
    return fmt::format("The route between {} and {} does not pass the filters.", from, to);
  if (missing.cause == closed)
    return fmt::format("{} is closed{}, so it has no routes.", places[missing.closed].label,
                       in_run);
  return fmt::format("{} and {} do not trade{}.{}", from, to, in_run,
                     context.is_command() ? " To find a way between them:" : "");
}

void explain_missing_route(const OpenRun& run, const campaign::MissingRoute& missing,
                           Context& context) {
  context.outcome.negative = true;
  context.observer.note(why_no_route(run, missing, context));
  if (missing.cause != campaign::MissingRoute::Cause::no_trade) return;
  report::WorldLabels places(run.stored().gazetteer());
  context.hint(
      "  " + context.command_line({"route", places[missing.from].label, places[missing.to].label}));
}

void answer_routes(const RoutesRequest& request, Context& context) {
  using report::RouteDetail;
  if (context.is_command() && request.wants_page())
    return answer_world_page({request.worlds.front(), request.paging.limit}, context);
  const campaign::RouteQuestion question = whole_question(request, context);
  const auto [offset, asked] = request.paging;
  const int limit = rows_allowed(asked, context);
  const SharedRun run = context.run();
  const OpenRun::Reader reader(*run, context.observer);
  campaign::RouteFinder finder = finder_for(question, request.worlds, *run, *reader, context);
  finder.keep_to_page(offset, limit);
  if (request.legs && !context.is_command()) {
    expect_rows_allowed(finder.keep_to_legs(most_rows(context)), context);
  }
  const RouteDetail detail = request.legs    ? RouteDetail::legs
                             : request.stops ? RouteDetail::stops
                                             : RouteDetail::totals;
  const std::int64_t found = write_routes(context.output, reader->gazetteer(), finder, detail,
                                          context.is_command() ? context.campaign().threads : 1);
  if (found > 0 && finder.found_more()) context.outcome.next_offset = offset + found;
  if (found > 0 || limit == 0) return;
  if (finder.is_about_a_pair() && offset == 0) {
    explain_missing_route(*run, finder.why_none(), context);
  } else {
    context.hint("No route matches.");
  }
}

void answer_route_flows(const RoutesRequest& request, Context& context) {
  const campaign::RouteQuestion question = whole_question(request, context);
  const SharedRun run = context.run();
  const OpenRun::Reader reader(*run, context.observer);
  campaign::RouteFinder finder(context.campaign(), *reader, question, context.observer);
  const campaign::RouteLoad load = load_of(finder);
  std::optional<std::string> reason;
  if (load.traffic.routes == 0 && finder.is_about_a_pair())
    reason = why_no_route(*run, finder.why_none(), context);
  std::vector<std::string> links;
  links.reserve(load.credits_by_link.size());
  for (const auto& [position, credits] : load.credits_by_link) {
    const trade::LinkTrade& link = run->results().links[position];
    const Hex a = run->galaxy().worlds()[link.a].hex;
    const Hex b = run->galaxy().worlds()[link.b].hex;
    links.push_back(fmt::format("[[{},{}],[{},{}],{}]", a.x, a.y, b.x, b.y, credits));
  }
  const trade::Traffic& all = load.traffic;
  write_json(context.output,
             report::JsonObject()
                 .add("reason", reason)
                 .add_json("traffic", fmt::format("[{}, {}, {}, {}]", all.routes, all.credits,
                                                  all.passengers, all.tons))
                 .add_json("links", report::json_array(links)));
}

}  // namespace

Questions history_questions() {
  return {
      {.id = "routes",
       .summary = "Query stored routes",
       .bind = answered_by(declare_routes, answer_routes),
       .command = "history",
       .examples = {"starlane history Lumine", "starlane history Lumine Alessis",
                    "starlane history --through Ioli --min-btn 18 --sort credits --limit 20"},
       .path = "/runs/{run}/routes",
       .content = Content::table,
       .schema = report::routes_schema,
       .effort = Effort::query,
       .details = "With `from` and `to` it is that pair's route, or no row and the reason in a "
                  "note. The rows are not counted. `offset` and `limit` count routes; with `legs`, "
                  "a page also ends before the route that would take it past the limit on rows."},
      {.id = "world",
       .summary = "Give a world's page, as `starlane history WORLD` does",
       .bind = answered_by(declare_world_page, answer_world_page),
       .path = "/runs/{run}/world",
       .schema = report::world_page_schema,
       .effort = Effort::query},
      {.id = "atlas_routes",
       .summary = "Sum the matching trade routes by link, for the page",
       .bind = answered_by(declare_worlds_of_routes, answer_route_flows),
       .path = "/runs/{run}/atlas/routes",
       .schema = [] { return report::page_data("RouteFlows"); },
       .effort = Effort::query},
  };
}

}  // namespace starlane::api
