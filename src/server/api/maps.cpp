#include <fmt/core.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "campaign/comms/drawing.hpp"
#include "campaign/maps/subject.hpp"
#include "campaign/queries/routes.hpp"
#include "render/atlas/atlas.hpp"
#include "render/atlas/data.hpp"
#include "render/sheets.hpp"
#include "server/api/handlers.hpp"
#include "server/api/map_order.hpp"
#include "server/http/compression.hpp"
#include "server/http/refusal.hpp"
#include "server/state/networks.hpp"

namespace starlane::server {
namespace {

using campaign::CouriersShown;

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

SharedNetworks networks_to_draw(Call& call, const OpenRun& run, CouriersShown shown,
                                const SharedRun& baseline) {
  switch (campaign::source_of_couriers(shown, baseline != nullptr)) {
    case campaign::CourierSource::stored:
      return stored_networks(run);
    case campaign::CourierSource::stored_or_designed:
      return networks_of(call.campaign(), run, call.notes);
    case campaign::CourierSource::none:
      break;
  }
  return std::make_shared<HeldNetworks>();
}

Reply atlas_part(Call& call, std::string_view part, const std::optional<std::string>& since,
                 std::string (*json_of)(const render::MapContent&)) {
  const auto theme = call.query.text("theme");
  const SharedRun run = call.open_run();
  const SharedRun baseline = baseline_named(call, since);
  const SharedNetworks held = networks_to_draw(call, *run, CouriersShown::if_stored, baseline);
  const std::string topic = fmt::format("{}/{}/{}/{}", part, baseline ? baseline->key() : "",
                                        held->key, theme ? '=' + *theme : "");
  const auto make = [&] {
    render::Subject subject = trade_of(call, *run, baseline.get());
    subject.couriers = campaign::drawing_of(run->galaxy(), held->networks);
    return std::make_shared<Resource>(
        json_type, json_of({std::move(subject), map_options(call.campaign(), theme)}));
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
    const trade::RouteBatch routes = run->read([&](campaign::Run& stored) {
      return main_routes(stored, map.options().atlas_partners, worlds, call.notes);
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
  const bool is_poster = scope == Scope::region;
  const PictureOrder picture(call, is_poster);
  const auto since = call.query.text("since");
  const auto shown =
      call.query.choice<CouriersShown>("comms", {{"stored", CouriersShown::if_stored},
                                                 {"with", CouriersShown::with_trade},
                                                 {"alone", CouriersShown::alone},
                                                 {"none", CouriersShown::never}});
  const SharedRun run = call.open_run();
  const SharedRun baseline = baseline_named(call, since);
  const render::SheetOrder order{.scopes = {scope},
                                 .sectors = find_sectors(run->galaxy().sectors(), sectors)};
  render::Subject subject = trade_of(call, *run, baseline.get());
  subject.couriers =
      campaign::drawing_of(run->galaxy(), networks_to_draw(call, *run, shown, baseline)->networks);
  const render::MapContent map(shown == CouriersShown::alone
                                   ? campaign::couriers_alone(subject, run->description().title)
                                   : std::move(subject),
                               picture.options);
  expect_at_most(count_sheets(map, order), call.limits().sheets, "sheets", "sheets");
  return picture.download(
      sheets_as_one_file(map, order, picture.format,
                         [&](std::string_view warning) { call.notes.note(warning); }),
      sectors.size() == 1 && !is_poster ? sectors.front() : map.region_name());
}

}  // namespace starlane::server
