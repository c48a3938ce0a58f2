#include "campaign/maps/drawing.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "campaign/comms/networks.hpp"
#include "campaign/maps/metadata.hpp"
#include "campaign/maps/subject.hpp"
#include "campaign/queries/world_filter.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/traffic/figures.hpp"
#include "galaxy/world_names.hpp"
#include "render/atlas/atlas.hpp"
#include "render/settings.hpp"
#include "store/reading/main_routes.hpp"
#include "store/reading/route_query.hpp"

namespace starlane::campaign {
namespace {

std::vector<std::filesystem::path> draw_sheets(const render::MapContent& map, const MapOrder& order,
                                               const std::set<MapKind>& kinds, int threads,
                                               Observer& observer) {
  render::SheetOrder sheets{
      .folder = order.folder,
      .scopes = {order.scopes.begin(), order.scopes.end()},
      .subsectors = find_subsectors(map.galaxy(), order.subsectors, order.sectors),
      .bind = order.bind,
      .threads = threads};
  // Beside subsectors, sectors only say where to look for them.
  if (order.subsectors.empty())
    sheets.sectors = find_sectors(map.galaxy().sectors(), order.sectors);
  if (sheets.scopes.empty()) sheets.scopes = {render::Scope::sector};
  if (kinds.contains(MapKind::pdf)) sheets.formats.insert(render::PictureFormat::pdf);
  if (kinds.contains(MapKind::svg)) sheets.formats.insert(render::PictureFormat::svg);
  if (kinds.contains(MapKind::png)) sheets.formats.insert(render::PictureFormat::png);
  return render::write_sheets(map, sheets, progress_to(observer), warnings_to(observer));
}

std::set<MapKind> kinds_of(const MapOrder& order) {
  if (!order.kinds.empty()) return {order.kinds.begin(), order.kinds.end()};
  return order.sectors.empty() && order.subsectors.empty() && !order.colour && !order.is_plain
             ? std::set{MapKind::pdf, MapKind::html}
             : std::set{MapKind::pdf};
}

comms::Networks networks_to_draw(const Campaign& campaign, Run& run, const MapOrder& order,
                                 Observer& observer) {
  const CourierSource source = source_of_couriers(
      couriers_on_chart(order.couriers, order.is_plain, order.baseline.has_value()),
      order.baseline.has_value());
  if (source == CourierSource::none) return {};
  return source == CourierSource::stored ? run.networks() : networks_of(campaign, run, observer);
}

// A query ends before the drawing, which takes too long to hold up the database's writers.
trade::Results results_of(Run& run, Observer& observer) {
  const Run::Query query(run, observer);
  return run.results();
}

trade::RouteBatch atlas_routes(Run& run, std::size_t partners, Observer& observer) {
  const Run::Query query(run, observer);
  return store::main_routes(run.storage(), partners);
}

}  // namespace

WrittenMaps draw_run(const Campaign& campaign, Run& run, const MapOrder& order,
                     Observer& observer) {
  const trade::Results results = results_of(run, observer);
  render::Subject subject = subject_of(campaign, run.galaxy(), &run);
  subject.trade = &results;
  subject.route = order.route;
  subject.title = order.title;
  subject.shows_mains = order.shows_mains;
  const std::string shown = order.run_title.empty() ? run_title(run.info()) : order.run_title;
  subject.caption = "Trade of " + shown;
  if (order.baseline) {
    Run other = open_run(campaign, order.baseline);
    subject.baseline = baseline_of(campaign, other, results_of(other, observer));
    subject.caption += " against " + run_title(other.info());
  }
  if (order.colour)
    subject.shading = measure_worlds(campaign, *shipping_of(campaign, run, results), *order.colour);
  subject.couriers = drawing_of(run.galaxy(), networks_to_draw(campaign, run, order, observer));
  const render::Options options = render::read_options(campaign.settings);
  std::optional<render::MapContent> without_trade;
  if (order.is_plain) {
    without_trade.emplace(as_plain_chart(subject), options);
  } else if (order.couriers == CouriersShown::alone) {
    without_trade.emplace(couriers_alone(subject, shown), options);
  }
  const render::MapContent whole(std::move(subject), options);
  const render::MapContent& map = without_trade ? *without_trade : whole;

  const std::set<MapKind> kinds = kinds_of(order);
  WrittenMaps written{order.folder, draw_sheets(map, order, kinds, campaign.threads, observer)};
  // A folder of their own keeps these from replacing the metadata that they were made from.
  if (kinds.contains(MapKind::xml)) {
    written.metadata = write_trade_metadata(map, render::read_dark_theme(campaign.settings),
                                            campaign.audience, order.folder / "metadata");
  }
  if (kinds.contains(MapKind::html)) {
    if (order.colour)
      observer.note("Only the sheets are coloured by that figure, and not the atlas.");
    if (order.is_plain)
      observer.note("Only the sheets are plain. The atlas has the trade as a layer.");
    const trade::RouteBatch routes = atlas_routes(run, map.options().atlas_partners, observer);
    written.atlas = {render::write_atlas(whole, routes, order.folder / "atlas", campaign.threads,
                                         progress_to(observer))};
  }
  return written;
}

std::vector<Hex> stops_between(Run& run, WorldId from, WorldId to, Observer& observer) {
  const Run::Query query(run, observer);
  std::vector<Hex> stops;
  if (from == to) return stops;
  const LinkIndex links(run.links(), run.info().totals.worlds);
  store::find_routes(run.storage().routes(), links, {.ends = {from, to}}, [&](const Match& match) {
    for (const WorldId stop : match.path) stops.push_back(run.gazetteer().hexes[stop]);
    if (match.route.origin != from) std::ranges::reverse(stops);
  });
  return stops;
}

}  // namespace starlane::campaign
