#include <fmt/core.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "campaign/maps/subject.hpp"
#include "render/atlas/atlas.hpp"
#include "render/atlas/data.hpp"
#include "render/sheets.hpp"
#include "server/api/handlers.hpp"
#include "server/api/map_order.hpp"
#include "server/http/compression.hpp"
#include "server/http/refusal.hpp"
#include "store/reading/main_routes.hpp"

namespace starlane::server {
namespace {

/// `baseline` may be null.
render::Subject trade_of(const Call& call, const OpenRun& run, const OpenRun* baseline) {
  render::Subject subject = subject_of(call.campaign(), run.galaxy(), &run.stored());
  subject.trade = &run.results();
  subject.caption = "Trade of " + run.description().title;
  if (baseline != nullptr) {
    subject.baseline = {baseline->galaxy(), baseline->results()};
    subject.caption += " against " + baseline->description().title;
  }
  return subject;
}

SharedRun baseline_named(Call& call, const std::optional<std::string>& since) {
  return since ? call.holdings.open(*since) : nullptr;
}

Reply atlas_part(Call& call, std::string_view part, const std::optional<std::string>& since,
                 std::string (*json_of)(const render::MapContent&)) {
  const auto theme = call.query.text("theme");
  const SharedRun run = call.open_run();
  const SharedRun baseline = baseline_named(call, since);
  const std::string topic =
      fmt::format("{}/{}/{}", part, baseline ? baseline->key() : "", theme ? '=' + *theme : "");
  const auto make = [&] {
    return std::make_shared<Resource>(json_type, json_of({trade_of(call, *run, baseline.get()),
                                                          map_options(call.campaign(), theme)}));
  };
  return run->cached(topic, make)->reply_to(call.request);
}

}  // namespace

Reply get_atlas(Call& call) {
  return atlas_part(call, "atlas", call.query.text("since"), render::atlas_json);
}

Reply get_atlas_changes(Call& call) {
  return atlas_part(call, "delta", call.query.required("since"), render::atlas_delta_json);
}

Reply get_atlas_details(Call& call) {
  const SharedRun run = call.open_run();
  const Galaxy& galaxy = run->galaxy();
  const auto index = whole_number(call.steps.at("sector"));
  if (!index || *index < 0 || *index >= std::ssize(galaxy.sectors())) {
    throw Error(ErrorKind::not_found, "the atlas has no sector of that index");
  }
  const SectorId sector{*index};
  const auto make = [&] {
    const render::MapContent map(trade_of(call, *run, nullptr), map_options(call.campaign(), {}));
    std::vector<WorldId> worlds;
    for (const WorldId id : galaxy.worlds().ids()) {
      if (sector_position(galaxy.worlds()[id].hex) == galaxy.sectors()[sector].position)
        worlds.push_back(id);
    }
    const trade::RouteBatch routes = run->read([&](store::StoredRun& stored) {
      return main_routes(stored, map.options().atlas_partners, worlds);
    });
    return std::make_shared<Resource>(json_type, sector_details_json(map, sector, routes));
  };
  return run->cached(fmt::format("details/{}", *index), make)->reply_to(call.request);
}

Reply get_sheets(Call& call) {
  using render::Scope;
  const auto scope = call.query.choice<Scope>(
      "scope",
      {{"sector", Scope::sector}, {"subsector", Scope::subsector}, {"region", Scope::region}});
  const std::vector<std::string> sectors = call.query.all("sector");
  const PictureOrder picture(call);
  const auto since = call.query.text("since");
  const SharedRun run = call.open_run();
  const SharedRun baseline = baseline_named(call, since);
  const render::SheetOrder order{.scopes = {scope},
                                 .sectors = find_sectors(run->galaxy().sectors(), sectors)};
  const render::MapContent map(trade_of(call, *run, baseline.get()), picture.options);
  expect_at_most(count_sheets(map, order), call.limits().sheets, "sheets", "sheets");
  return picture.download(
      sheets_as_one_file(map, order, picture.format,
                         [&](std::string_view warning) { call.notes.note(warning); }),
      sectors.size() == 1 ? sectors.front() : map.region_name());
}

}  // namespace starlane::server
