#include <algorithm>
#include <utility>
#include <variant>

#include "api/common/paging.hpp"
#include "api/common/world_filter.hpp"
#include "api/state/networks.hpp"
#include "campaign/queries/owners.hpp"
#include "campaign/queries/rankings.hpp"
#include "report/queries/areas.hpp"
#include "report/queries/links.hpp"
#include "report/queries/owners.hpp"
#include "report/queries/profiles.hpp"
#include "report/queries/worlds.hpp"
#include "report/traffic/tables.hpp"

namespace starlane::api {
namespace {

using campaign::Grouping;

enum class Listing { worlds, ports, links, owners, profiles, traffic, sailings };
using ReportKind = std::variant<Grouping, Listing>;

const Choices<ReportKind>& report_kinds() {
  static const Choices<ReportKind> kinds{{"sectors", Grouping::sectors},
                                         {"subsectors", Grouping::subsectors},
                                         {"allegiances", Grouping::allegiances},
                                         {"families", Grouping::families},
                                         {"worlds", Listing::worlds},
                                         {"ports", Listing::ports},
                                         {"links", Listing::links},
                                         {"owners", Listing::owners},
                                         {"profiles", Listing::profiles},
                                         {"traffic", Listing::traffic},
                                         {"sailings", Listing::sailings}};
  return kinds;
}

struct ReportRequest {
  ReportKind kind = Grouping::sectors;
  campaign::WorldFilter filter;
  std::optional<campaign::RankBy> order;
  bool reverse = false;
  bool across_fields = false;
  Paging paging;
  bool figures = false;

  bool lists(Listing listing) const { return kind == ReportKind{listing}; }
};

void declare_report(Parameters& parameters, ReportRequest& request) {
  parameters.choice("KIND", request.kind, report_kinds(), "What to list (default sectors)");
  declare_world_filter(parameters, request.filter, "Count only worlds");
  parameters.choice("--sort KEY", request.order, campaign::rank_keys(),
                    "Greatest first (default credits, or ships), or by name");
  parameters.flag("--reverse", request.reverse, "Turn the order round");
  parameters.flag("--across-fields", request.across_fields,
                  "Sort all profiles together, not field by field");
  declare_paging(parameters, request.paging);
  if (!parameters.for_command()) return;
  parameters.flag("--figures", request.figures,
                  "Show resource units, shipyards, budgets and the like in place of trade");
}

void write_report(const ReportRequest& request, campaign::Ranking& ranking, report::Focus focus,
                  campaign::Run& run, Context& context) {
  const campaign::Campaign& campaign = context.campaign();
  const report::Output& output = context.output;
  Paging paging = request.paging;
  const auto page_of = [&](auto rows) {
    if (request.reverse) std::ranges::reverse(rows);
    keep_page(rows, paging, context);
    return rows;
  };
  if (const auto* grouping = std::get_if<Grouping>(&request.kind)) {
    write_areas(output, page_of(rank_areas(campaign, run, *grouping, ranking, context.observer)),
                *grouping, focus);
  } else if (request.lists(Listing::links)) {
    write_links(output, run.gazetteer(), page_of(rank_links(run, ranking, context.observer)));
  } else if (request.lists(Listing::owners)) {
    write_owners(output, run, page_of(list_owners(campaign, run, ranking, context.observer)));
  } else if (request.lists(Listing::profiles)) {
    // A command's limit holds for each field; a client's pages run through them all.
    if (context.is_command() && !request.across_fields)
      ranking.limit = std::exchange(paging.limit, {}).value_or(no_limit);
    campaign::Profiles profiles = rank_profiles(campaign, run, ranking, context.observer);
    write_profiles(output, page_of(std::move(profiles.groups)), profiles.all, focus);
  } else if (request.lists(Listing::ports)) {
    write_worlds(output, run, page_of(rank_ports(campaign, run, ranking, context.observer)), focus);
  } else {
    write_worlds(output, run, page_of(rank_worlds(campaign, run, ranking, context.observer)),
                 focus);
  }
}

void write_traffic_report(const ReportRequest& request, const campaign::Ranking& ranking,
                          const OpenRun& run, Context& context) {
  const traffic::CourierLinks couriers = courier_links_of(run, context.observer);
  const auto write = [&](auto rows) {
    if (request.reverse) std::ranges::reverse(rows);
    keep_page(rows, request.paging, context);
    write_traffic(context.output, run.stored(), rows, !couriers.empty());
  };
  request.lists(Listing::traffic)
      ? write(rank_traffic(run.shipping(), couriers, ranking, context.observer))
      : write(rank_sailings(run.shipping(), couriers, ranking, context.observer));
}

void answer_report(const ReportRequest& request, Context& context) {
  const bool is_of_ships = request.lists(Listing::traffic) || request.lists(Listing::sailings);
  const bool has_figures =
      !is_of_ships && !request.lists(Listing::links) && !request.lists(Listing::owners);
  if (request.figures && !has_figures)
    throw usage_error("--figures is for areas, worlds, ports and profiles");
  if (request.across_fields && !request.lists(Listing::profiles))
    throw usage_error(context.control("across_fields") + " is for profiles");
  const bool figures = request.figures || (request.order && is_world_figure(*request.order));
  const SharedRun run = context.run();
  campaign::Ranking ranking{
      worlds_passing(context.campaign(), run->stored(), request.filter, context.observer),
      request.order};
  ranking.across_fields = request.across_fields;
  context.outcome.title =
      std::ranges::find(report_kinds(), request.kind, &Choices<ReportKind>::value_type::second)
          ->first;
  if (is_of_ships) return write_traffic_report(request, ranking, *run, context);
  write_report(request, ranking, figures ? report::Focus::figures : report::Focus::trade,
               *OpenRun::Reader(*run, context.observer), context);
  if (has_figures && (figures || !is_for_people(context.output.format))) {
    campaign::note_absent_resource_units(run->stored(), ranking.counted, context.observer);
  }
}

report::Schema report_schema() {
  using namespace report;
  return any_of({areas_schema(), worlds_schema(), links_schema(), owners_schema(),
                 profiles_schema(), traffic_schema(), sailings_schema()});
}

}  // namespace

Questions report_questions() {
  return {{.id = "report",
           .summary = "Total a run by world, link or area",
           .bind = answered_by(declare_report, answer_report),
           .command = "report",
           .examples = {"starlane report ports --limit 10",
                        "starlane report families --sort naval_budget",
                        "starlane report traffic --sort danger --limit 10",
                        "starlane report subsectors --sector Valence --format mediawiki"},
           .path = "/runs/{run}/reports/{kind}",
           .content = Content::table,
           .schema = report_schema,
           .effort = Effort::query,
           .details = "A report can be sorted only by a figure that its rows have. Ports go by "
                      "`total_credits`, `total_passengers` and `total_tons` for `credits`, "
                      "`passengers` and `tons`."}};
}

}  // namespace starlane::api
