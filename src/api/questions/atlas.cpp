#include <fmt/core.h>

#include "api/common/sheet.hpp"
#include "api/questions/run_subject.hpp"
#include "campaign/queries/routes.hpp"
#include "render/atlas/atlas.hpp"
#include "render/atlas/data.hpp"
#include "render/settings.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

using campaign::CouriersShown;
using Since = std::optional<std::string>;

void declare_atlas(Parameters& parameters, Since& since) {
  parameters.option("--since RUN", since, "Show the gains and losses since this run");
  declare_theme(parameters);
}

void declare_atlas_changes(Parameters& parameters, Since& since) {
  parameters.option("--since RUN", since, "The earlier run").require();
  declare_theme(parameters);
}

void answer_with_atlas_part(std::string_view part, const Since& since,
                            std::string (*json_of)(const render::MapContent&), Context& context) {
  const RunSubject map(since, CouriersShown::if_stored, context);
  std::string key = fmt::format("{}{}/{}/{}/", map.run->key(), part,
                                map.baseline ? map.baseline->key() : "", map.networks->key);
  for (const SettingChange& theme : context.changed_settings()) key += to_toml(theme.value);
  context.outcome.lasting = {
      std::move(key), [map, json_of, &context] {
        return json_of({map.subject(context.campaign()), render::read_options(context.settings())});
      }};
}

void answer_atlas(const Since& since, Context& context) {
  answer_with_atlas_part("atlas", since, render::atlas_json, context);
}

void answer_atlas_changes(const Since& since, Context& context) {
  answer_with_atlas_part("delta", since, render::atlas_delta_json, context);
}

void declare_sector_index(Parameters& parameters, std::string& index) {
  parameters.option("SECTOR", index, "Its index in the atlas's `sectors`").require().type =
      report::holds::integer;
}

std::string details_of(const RunSubject& whole, SectorId sector, Context& context) {
  const render::MapContent map(whole.subject(context.campaign()),
                               render::read_options(context.settings()));
  const Galaxy& galaxy = whole.run->galaxy();
  std::vector<WorldId> worlds;
  for (const WorldId id : galaxy.worlds().ids()) {
    if (sector_position(galaxy.worlds()[id].hex) == galaxy.sectors()[sector].position)
      worlds.push_back(id);
  }
  const OpenRun::Reader reader(*whole.run, context.observer);
  return sector_details_json(
      map, sector, main_routes(*reader, map.options().atlas_partners, worlds, context.observer));
}

void answer_details(const std::string& index, Context& context) {
  const RunSubject map({}, CouriersShown::never, context);
  const auto number = text::whole_number(index);
  if (!number || *number < 0 || *number >= std::ssize(map.run->galaxy().sectors()))
    throw Error(ErrorKind::not_found, "the atlas has no sector of that index");
  const SectorId sector{*number};
  context.outcome.lasting = {fmt::format("{}details/{}", map.run->key(), *number),
                             [map, sector, &context] { return details_of(map, sector, context); }};
}

void answer_atlas_couriers(Context& context) {
  const RunSubject map({}, CouriersShown::with_trade, context);
  const Galaxy& galaxy = map.run->galaxy();
  context.output.write(
      render::atlas_couriers_json(galaxy, campaign::drawing_of(galaxy, map.networks->networks)));
}

}  // namespace

Questions atlas_questions() {
  using report::page_data;
  return {
      {.id = "atlas",
       .summary = "Give all that the page's map draws",
       .bind = answered_by(declare_atlas, answer_atlas),
       .path = "/runs/{run}/atlas",
       .schema = [] { return page_data("AtlasData"); },
       .effort = Effort::query},
      {.id = "atlas_details",
       .summary = "Give what a click shows of one sector's worlds",
       .bind = answered_by(declare_sector_index, answer_details),
       .path = "/runs/{run}/atlas/details/{sector}",
       .schema = [] { return page_data("DetailsByWorld"); },
       .effort = Effort::query},
      {.id = "atlas_changes",
       .summary = "Give what to redraw on an earlier run's atlas",
       .bind = answered_by(declare_atlas_changes, answer_atlas_changes),
       .path = "/runs/{run}/atlas/changes",
       .schema = [] { return page_data("AtlasChanges"); }},
      {.id = "atlas_couriers",
       .summary = "Give the courier networks as the page draws them",
       .bind = answered_by(answer_atlas_couriers),
       .path = "/runs/{run}/atlas/couriers",
       .schema = [] { return page_data("AtlasCouriers"); },
       .effort = Effort::query},
  };
}

}  // namespace starlane::api
