#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "campaign/maps/drawn_borders.hpp"
#include "formats/list_writer.hpp"
#include "formats/metadata/json_writer.hpp"
#include "formats/metadata/sources.hpp"
#include "formats/metadata_writer.hpp"
#include "server/traveller_map/areas.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/shared_map.hpp"
#include "trade/figures/assets.hpp"

namespace starlane::server::traveller_map {
namespace {

using formats::ListFormat;

ListFormat list_format_in(const Query& query, ListFormat otherwise) {
  const std::string type = lower_case(query.lenient("type").value_or(""));
  if (type.empty()) return otherwise;
  if (type == "secondsurvey") return ListFormat::columns;
  if (type == "tabdelimited") return ListFormat::tabs;
  throw Error(ErrorKind::usage, "`type` must be SecondSurvey or TabDelimited");
}

std::string resource_units_cell(const World& world) {
  const auto economic = trade::economic_extension_of(world);
  if (!economic) return {};
  return std::to_string(resource_units(*economic, trade::NegativeEfficiency::as_written));
}

/// The column "Routes": where the charted routes of each hex lead, as in "Xb:1910 Tr:Dene-0112".
ListExtras routes_column(const Galaxy& galaxy, SectorPosition home) {
  std::map<LocalHex, std::set<std::string>> ends;
  const auto add = [&](const ChartedRoute& route, Hex here, Hex there) {
    const auto other = galaxy.sector_at(sector_position(there));
    if (sector_position(here) != home || here == there || !other) return;
    const bool is_express = route.type.empty() || lower_case(route.type) == "xboat";
    const Sector& sector = galaxy.sectors()[*other];
    ends[local_hex(here)].insert(fmt::format(
        "{}:{}{}", is_express ? "Xb" : "Tr",
        sector.position == home ? "" : sector.abbreviation + '-', to_string(local_hex(there))));
  };
  for (const Sector& sector : galaxy.sectors()) {
    for (const ChartedRoute& route : sector.routes) {
      add(route, route.from, route.to);
      add(route, route.to, route.from);
    }
  }
  ListExtras column{.headings = {"Routes"}};
  for (const auto& [hex, its_ends] : ends)
    column.rows[hex].cells["Routes"] = fmt::to_string(fmt::join(its_ends, " "));
  return column;
}

Reply list_reply(Exchange& exchange, ListFormat usual_format) {
  const bool is_part_in_path = exchange.steps.size() > 1;
  take_path_as_query(exchange);
  const Query& query = exchange.query;
  const api::SharedRun run = run_asked(exchange);
  Sector sector = sector_in(query, run->galaxy());
  if (is_part_in_path && !query.lenient("subsector") && !query.lenient("quadrant"))
    throw Error(ErrorKind::not_found,
                "a list is of a sector, a quadrant or a subsector, not of a hex");
  const ListFormat format = list_format_in(query, usual_format);
  formats::ListOptions options{
      .format = format,
      .with_description =
          format == ListFormat::columns && flag_in(query, "metadata", !is_part_in_path),
      .with_header = flag_in(query, "header", true),
      .with_extras = format == ListFormat::columns && flag_in(query, "routes"),
      .counts_within_subsectors = flag_in(query, "sscoords"),
      .resource_units = resource_units_cell};
  // Its own extras are never sent: clients expect Traveller Map's columns, and players no notes.
  if (options.with_extras) sector.original.list = routes_column(run->galaxy(), sector.position);
  const render::HexBlock block = area_in(query, sector).block;
  for (int index = 0; index < render::subsector_count; ++index) {
    options.subsectors[static_cast<std::size_t>(index)] =
        block.contains(render::HexBlock::of_subsector(sector.position, index).first);
  }
  return reply_with(text_type, world_list_text(run->galaxy(), sector, options));
}

/// The parameter counts first, then a header that names one type alone. A browser's list of types
/// counts only where XML is usual.
bool wants_xml(const Exchange& exchange, bool is_usual) {
  const Headers& headers = exchange.request.headers;
  std::vector<std::string> types{exchange.query.lenient("accept").value_or(""),
                                 std::string(headers.get("accept"))};
  if (is_usual) {
    for (const std::string_view type : headers.items("accept")) types.emplace_back(type);
  }
  for (const std::string& type : types) {
    const std::string wanted = lower_case(type);
    if (wanted == json_type) return false;
    if (wanted == "text/xml" || wanted == "application/xml") return true;
  }
  return is_usual;
}

Reply metadata_reply(Exchange& exchange, bool is_xml_usual) {
  take_path_as_query(exchange);
  const api::SharedRun run = run_asked(exchange);
  Sector sector = sector_in(exchange.query, run->galaxy());
  const auto map = shared_map(exchange, *run, {});
  campaign::redraw_borders(sector, map->content.subject(), map->content.lore());
  if (exchange.audience == api::Audience::player)
    sector.original = formats::only_sources(sector.original);
  return wants_xml(exchange, is_xml_usual)
             ? reply_with("text/xml; charset=utf-8", formats::valid_metadata_xml(sector))
             : reply_with(json_type, formats::metadata_json(sector));
}

}  // namespace

Reply get_world_list(Exchange& exchange) { return list_reply(exchange, ListFormat::columns); }
Reply get_tabbed_list(Exchange& exchange) { return list_reply(exchange, ListFormat::tabs); }
Reply get_metadata_json(Exchange& exchange) { return metadata_reply(exchange, false); }
Reply get_metadata_xml(Exchange& exchange) { return metadata_reply(exchange, true); }

}  // namespace starlane::server::traveller_map
