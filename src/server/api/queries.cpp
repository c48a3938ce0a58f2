#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "campaign/queries/owners.hpp"
#include "campaign/queries/rankings.hpp"
#include "report/queries/areas.hpp"
#include "report/queries/links.hpp"
#include "report/queries/owners.hpp"
#include "report/queries/profiles.hpp"
#include "report/queries/routes.hpp"
#include "report/queries/world_page.hpp"
#include "report/queries/worlds.hpp"
#include "report/world_labels.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"

namespace starlane::server {
namespace {

using campaign::Grouping;
using campaign::Run;
using report::Output;

enum class Listing { worlds, ports, links, owners, profiles };
using ReportKind = std::variant<Grouping, Listing>;

campaign::WorldFilter read_filter(Query& query) {
  return {query.all("sector"), query.all("subsector"), query.all("allegiance")};
}

campaign::RouteQuestion read_worlds_of_routes(Query& query) {
  campaign::RouteQuestion question{query.text("from"), query.text("to"), query.all("through")};
  const std::vector<std::string> link = query.all("link");
  if (link.size() == 2) question.link = {link[0], link[1]};
  if (!link.empty() && !question.link)
    throw Error(ErrorKind::usage, "`link` is given twice, once for each end");
  return question;
}

campaign::RouteQuery read_conditions(Query& query) {
  using enum campaign::RouteOrder;
  const auto interval = [&](const std::string& name) {
    constexpr campaign::Interval any;
    return campaign::Interval{query.integer("min_" + name, 0, any.most).value_or(any.least),
                              query.integer("max_" + name, 0, any.most).value_or(any.most)};
  };
  return {.internal = query.flag("internal").value_or(false),
          .btn = interval("btn"),
          .parsecs = interval("parsecs"),
          .jumps = interval("jumps"),
          .order = query.choice<campaign::RouteOrder>("sort", {{"found", found},
                                                               {"btn", btn},
                                                               {"credits", credits},
                                                               {"passengers", passengers},
                                                               {"tons", tons},
                                                               {"parsecs", parsecs},
                                                               {"jumps", jumps},
                                                               {"cost", cost},
                                                               {"cost-now", cost_now}}),
          .reverse = query.flag("reverse").value_or(false)};
}

std::string why_no_route(const OpenRun& run, const campaign::MissingRoute& missing) {
  using enum campaign::MissingRoute::Cause;
  report::WorldLabels places(run.stored().gazetteer());
  const std::string& from = places[missing.from].label;
  const std::string& to = places[missing.to].label;
  if (missing.cause == filtered_out) {
    return fmt::format("The route between {} and {} does not pass the filters.", from, to);
  }
  if (missing.cause == closed) {
    return fmt::format("{} is closed, so it has no routes.", places[missing.closed].label);
  }
  return fmt::format("{} and {} do not trade.", from, to);
}

}  // namespace

Reply get_world(Call& call) {
  const std::string name = call.query.required("name");
  const int partners = read_limit(call);
  const SharedRun run = call.open_run();
  const WorldId world = run->chart().names.find(name);
  const campaign::Dossier dossier = run->read([&](Run& stored) {
    return dossier_of(call.campaign(), stored, world, partners, call.notes);
  });
  if (!dossier.figures.assets.resource_units) {
    call.notes.note("resource units are absent: " + campaign::why_no_resource_units(run->stored()));
  }
  return written(report::Format::json, "world", [&](const Output& output) {
    report::write_world_page(output, run->stored(), dossier);
  });
}

Reply get_trade_routes(Call& call) {
  using report::RouteDetail;
  campaign::RouteQuestion question = read_worlds_of_routes(call.query);
  question.area = read_filter(call.query);
  question.conditions = read_conditions(call.query);
  if (question.conditions.internal && question.area.empty()) {
    throw Error(ErrorKind::usage, "`internal` needs `sector`, `subsector` or `allegiance`");
  }
  const bool stops = call.query.flag("stops").value_or(false);
  const bool legs = call.query.flag("legs").value_or(false);
  const RouteDetail detail = legs    ? RouteDetail::legs
                             : stops ? RouteDetail::stops
                                     : RouteDetail::totals;
  const Paging paging(call);
  const SharedRun run = call.open_run();
  return run->read([&](Run& stored) {
    campaign::RouteFinder finder(call.campaign(), stored, question, call.notes);
    finder.keep_to_page(paging.offset(), paging.limit());
    std::int64_t found = 0;
    Reply page = written(paging.format(), "routes", [&](const Output& output) {
      found = write_routes(output, stored.gazetteer(), finder, detail, 1);
    });
    if (found == 0 && finder.is_about_a_pair() && paging.offset() == 0 && paging.limit() > 0) {
      call.notes.note(why_no_route(*run, finder.why_none()));
    }
    return paging.with_more(finder.found_more(), std::move(page));
  });
}

Reply get_atlas_routes(Call& call) {
  const campaign::RouteQuestion question = read_worlds_of_routes(call.query);
  const SharedRun run = call.open_run();
  report::JsonObject object;
  const campaign::RouteLoad load = run->read([&](Run& stored) {
    campaign::RouteFinder finder(call.campaign(), stored, question, call.notes);
    campaign::RouteLoad found = load_of(finder);
    const bool needs_reason = found.traffic.routes == 0 && finder.is_about_a_pair();
    object.add("reason", needs_reason ? why_no_route(*run, finder.why_none()) : report::Cell());
    return found;
  });
  std::vector<std::string> links;
  links.reserve(load.credits_by_link.size());
  for (const auto& [position, credits] : load.credits_by_link) {
    const trade::LinkTrade& link = run->results().links[position];
    const Hex a = run->galaxy().worlds()[link.a].hex;
    const Hex b = run->galaxy().worlds()[link.b].hex;
    links.push_back(fmt::format("[[{},{}],[{},{}],{}]", a.x, a.y, b.x, b.y, credits));
  }
  const trade::Traffic& all = load.traffic;
  return reply_with(object
                        .add_json("traffic", fmt::format("[{}, {}, {}, {}]", all.routes,
                                                         all.credits, all.passengers, all.tons))
                        .add_json("links", json_array(links)));
}

Reply get_report(Call& call) {
  using campaign::RankBy;
  const std::string& name = call.steps.at("kind");
  const auto kind = Query::chosen<ReportKind>("kind", name,
                                              {{"sectors", Grouping::sectors},
                                               {"subsectors", Grouping::subsectors},
                                               {"allegiances", Grouping::allegiances},
                                               {"families", Grouping::families},
                                               {"worlds", Listing::worlds},
                                               {"ports", Listing::ports},
                                               {"links", Listing::links},
                                               {"owners", Listing::owners},
                                               {"profiles", Listing::profiles}});
  const campaign::WorldFilter filter = read_filter(call.query);
  std::optional<RankBy> order;
  if (const auto key = call.query.text("sort")) {
    order = Query::chosen<RankBy>("sort", *key, campaign::rank_keys());
  }
  const bool reverse = call.query.flag("reverse").value_or(false);
  const Paging paging(call);
  const SharedRun run = call.open_run();
  const campaign::Campaign& campaign = call.campaign();
  const campaign::Ranking ranking{worlds_passing(campaign, run->stored(), filter, call.notes),
                                  order};

  const auto page_of = [&](auto rank, auto write) {
    auto rows = run->read(rank);
    if (reverse) std::ranges::reverse(rows);
    return paging.of_total(rows.size(), written(paging.format(), name, [&](const Output& output) {
                             write(output, paging.part_of(rows));
                           }));
  };
  if (kind == ReportKind{Listing::links}) {
    return page_of([&](Run& stored) { return rank_links(stored, ranking, call.notes); },
                   [&](const Output& output, auto rows) {
                     report::write_links(output, run->stored().gazetteer(), rows);
                   });
  }
  if (kind == ReportKind{Listing::owners}) {
    return page_of([&](Run& stored) { return list_owners(campaign, stored, ranking, call.notes); },
                   [&](const Output& output, auto rows) {
                     report::write_owners(output, run->stored(), rows);
                   });
  }
  campaign::note_absent_resource_units(run->stored(), ranking.counted, call.notes);
  if (const auto* grouping = std::get_if<Grouping>(&kind)) {
    return page_of(
        [&](Run& stored) { return rank_areas(campaign, stored, *grouping, ranking, call.notes); },
        [&](const Output& output, auto rows) { report::write_areas(output, rows, *grouping); });
  }
  if (kind == ReportKind{Listing::profiles}) {
    const campaign::Profiles profiles = run->read(
        [&](Run& stored) { return rank_profiles(campaign, stored, ranking, call.notes); });
    return page_of([&](Run& /*stored*/) { return profiles.groups; },
                   [&](const Output& output, auto rows) {
                     report::write_profiles(output, rows, profiles.all);
                   });
  }
  const auto rank =
      kind == ReportKind{Listing::ports} ? campaign::rank_ports : campaign::rank_worlds;
  return page_of(
      [&](Run& stored) { return rank(campaign, stored, ranking, call.notes); },
      [&](const Output& output, auto rows) { report::write_worlds(output, run->stored(), rows); });
}

}  // namespace starlane::server
