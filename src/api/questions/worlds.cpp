#include <algorithm>

#include "api/common/paging.hpp"
#include "api/common/world_filter.hpp"
#include "campaign/queries/world_search.hpp"
#include "galaxy/facts.hpp"
#include "report/world_labels.hpp"

namespace starlane::api {
namespace {

using campaign::WorldOrder;

struct WorldsRequest {
  campaign::WorldSearch search;
  bool reverse = false;
  Paging paging;
};

void declare_worlds(Parameters& parameters, WorldsRequest& request) {
  campaign::WorldSearch& search = request.search;
  parameters.option("NAME", search.name, "Part of the name; or all of it, with * and ? for any");
  parameters.option("--uwp PATTERN", search.uwp,
                    "The profile, with ? for any digit and * for several");
  parameters.option("--starport CLASSES", search.digits.front(), "As in A, A-C, C+ or A,B");
  for (std::size_t digit = 1;
       const std::string field :
       {"size", "atmosphere", "hydrographics", "population", "government", "law", "tech-level"}) {
    parameters.option("--" + field + " DIGITS", search.digits.at(digit++),
                      "As in 8, 9-C, 9+ or 5,6,8");
  }
  parameters.option("--code CODE", search.codes, "Has this trade code or remark; repeatable");
  parameters.option("--without-code CODE", search.without_codes, "Lacks this one; repeatable");
  parameters.option("--base LETTER", search.bases, "Has this base, such as N or S; repeatable");
  parameters.choice<campaign::Zone>("--zone ZONES", search.zones,
                                    {{"green", campaign::Zone::green},
                                     {"amber", campaign::Zone::amber},
                                     {"red", campaign::Zone::red}},
                                    "Lies in any of these zones");
  declare_world_filter(parameters, search.area, "Lies");
  parameters.option("--near WORLD", search.near, "Measure distances from this world or hex");
  parameters.option("--within PARSECS", search.within, 0, no_limit, "Lies at most so far from it");
  parameters.choice<WorldOrder>(
      "--sort KEY", search.order,
      {{"name", WorldOrder::name}, {"hex", WorldOrder::hex}, {"distance", WorldOrder::distance}},
      "The order (default distance if there is one, or else name)");
  parameters.flag("--reverse", request.reverse, "Turn the order round");
  declare_paging(parameters, request.paging);
}

report::Columns found_world_columns(bool with_distance) {
  using namespace report;
  return WorldLabels::columns("", "World") +
         Columns{{"subsector", "Subsector", holds::text},
                 {"uwp", "UWP", holds::text},
                 {"bases", "Bases", holds::text},
                 {"zone", "Zone", holds::text},
                 {"pbg", "PBG", holds::text},
                 {"allegiance", "Allegiance", holds::text},
                 {"distance", with_distance ? "Parsecs" : "", holds::integer.or_null()},
                 {"remarks", "Remarks", holds::text}};
}

void answer_worlds(const WorldsRequest& request, Context& context) {
  const campaign::WorldSearch& search = request.search;
  if (!search.near && (search.within || search.order == WorldOrder::distance)) {
    throw usage_error(context.control("near") + " must say where distances are measured from");
  }
  const SharedRun run = context.run();
  std::vector<campaign::FoundWorld> found =
      find_worlds(context.campaign(), run->stored(), search, context.observer);
  if (request.reverse) std::ranges::reverse(found);
  if (found.empty()) context.hint("No world matches.");
  if (found.empty() && is_for_people(context.output.format)) return;
  keep_page(found, request.paging, context);

  report::Table table(context.output, found_world_columns(search.near.has_value()));
  report::WorldLabels labels(run->stored().gazetteer());
  for (const auto& [id, distance] : found) {
    const World& world = run->galaxy().worlds()[id];
    const std::string subsector = subsector_name(run->galaxy(), world.hex);
    report::Row row;
    labels.add_cells(row, id);
    extend(row, {subsector, world.uwp, world.bases, std::string_view(&world.zone, 1), world.pbg,
                 world.allegiance, distance, world.remarks});
    table.row(row);
  }
  table.finish();
}

}  // namespace

Questions world_search_questions() {
  return {{.id = "worlds",
           .summary = "Find worlds by name, profile, codes, bases, zone, area and distance",
           .bind = answered_by(declare_worlds, answer_worlds),
           .command = "worlds",
           .examples = {"starlane worlds lum", "starlane worlds --starport A,B --tech-level 12+",
                        "starlane worlds --code Ag --near Lumine --within 6",
                        "starlane worlds --sector Ishesh --sort hex --format csv"},
           .path = "/runs/{run}/worlds",
           .content = Content::table,
           .schema = [] { return array_of(row_of(found_world_columns(true)).named("FoundWorld")); },
           .effort = Effort::query}};
}

}  // namespace starlane::api
