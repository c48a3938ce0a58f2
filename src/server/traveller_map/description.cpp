#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "server/traveller_map/handlers.hpp"
#include "text/scan.hpp"

namespace starlane::server::traveller_map {
namespace {

namespace holds = report::holds;
using api::Parameter;
using report::Schema;
using Described = std::vector<Parameter>;

Parameter text_parameter(const char* name, const char* help, bool required = false) {
  return {.name = name, .help = help, .required = required};
}

Parameter number_parameter(const char* name, const char* help) {
  return {.name = name, .help = help, .type = holds::integer};
}

api::Binder taking(Described parameters) {
  parameters.push_back(text_parameter("run", "Our addition: the run to ask, if not the default"));
  return described_by(std::move(parameters));
}

Described operator+(Described some, const Described& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

Parameter decimal_parameter(const char* name, const char* help) {
  return {.name = name, .help = help, .type = holds::number};
}

Described place_parameters() {
  return {text_parameter("sector", "A sector's name or abbreviation"),
          text_parameter("hex", "A hex of that sector"),
          number_parameter("sx", "Or the sector's X"),
          number_parameter("sy", "And its Y"),
          number_parameter("hx", "And the hex's column"),
          number_parameter("hy", "And its row"),
          number_parameter("x", "Or the X in world space"),
          number_parameter("y", "And the Y")};
}

api::Binder taking_a_place_and(Parameter other) {
  return taking(place_parameters() + Described{std::move(other)});
}

/// The keys stand between spaces.
Schema keys_of(report::ValueType type, std::string_view keys, bool optional = false) {
  Schema object = report::object_of({});
  while (!keys.empty())
    object.members.push_back({std::string(text::take_until(keys, ' ')), type, "", optional});
  return object;
}

Schema route_schema() {
  return array_of((keys_of(holds::text, "Sector Subsector Name Hex UWP PBG Zone AllegianceName") +
                   keys_of(holds::integer, "SectorX SectorY HexX HexY"))
                      .named("MapStop"));
}

Schema map_worlds_schema() {
  const Schema world =
      keys_of(holds::text,
              "Name Hex UWP PBG Zone Bases Allegiance Stellar Remarks SS LegacyBaseCode Sector "
              "SubsectorName AllegianceName") +
      keys_of(holds::integer, "Worlds Subsector Quadrant WorldX WorldY") +
      keys_of(holds::text, "Ix Ex Cx Nobility SectorAbbreviation", true) +
      keys_of(holds::integer, "ResourceUnits", true);
  return report::object_of({{"Worlds", array_of(world)}}).named("MapWorlds");
}

Schema results_schema() {
  using namespace report;
  const Schema found = dictionary_of(any_of({holds::text, holds::integer}));
  const Schema item =
      object_with_any_of({{"World", found}, {"Subsector", found}, {"Sector", found}});
  return object_of({{"Results", object_of({{"Count", holds::integer}, {"Items", array_of(item)}})}})
      .named("MapResults");
}

Schema coordinates_schema() {
  return keys_of(holds::integer, "sx sy hx hy x y").named("MapCoordinates");
}

Schema universe_schema() {
  using report::object_of;
  const Schema name = keys_of(holds::text, "Text") + keys_of(holds::text, "Lang", true);
  const Schema sector = keys_of(holds::integer, "X Y") + keys_of(holds::text, "Milieu Tags") +
                        keys_of(holds::text, "Abbreviation", true) +
                        object_of({{"Names", array_of(name)}});
  return object_of({{"Sectors", array_of(sector)}}).named("MapUniverse");
}

Schema milieux_schema() {
  return array_of(
      (keys_of(holds::text, "Code") + keys_of(holds::flag, "IsDefault")).named("MapMilieu"));
}

Schema credits_schema() {
  return dictionary_of(report::any_of({holds::text, holds::integer})).named("MapCredits");
}

Schema sector_metadata_schema() {
  return dictionary_of(Schema(Schema::Kind::opaque, {}))
      .described("Traveller Map's sector metadata. It is XML if `accept` is text/xml.");
}

/// One handler at several addresses. The steps of a path stand for the parameters of their names.
struct Spellings {
  api::Question description;
  Described parameters;
  struct Path {
    std::string_view id;
    std::string_view pattern;
    Reply (*handler)(Exchange&);
  };
  std::vector<Path> paths;

  void add_to(std::vector<OwnQuestion>& questions) const {
    for (const auto& [id, pattern, handler] : paths) {
      Described taken = parameters;
      for (const char* step : {"hex", "part"}) {
        if (pattern.find(std::string("{") + step) == std::string_view::npos) continue;
        std::erase_if(taken, [&](const Parameter& each) { return each.name == step; });
        taken.push_back(
            text_parameter(step, "A subsector, a quadrant or, if one makes sense, a hex"));
      }
      api::Question question = description;
      question.id = id;
      question.path = pattern;
      question.bind = taking(std::move(taken));
      questions.push_back({std::move(question), handler});
    }
  }
};

Described sector_parameters() {
  return {text_parameter("sector", "A sector's name or abbreviation"),
          number_parameter("sx", "Or the sector's X"), number_parameter("sy", "And its Y")};
}

Described area_parameters() {
  return sector_parameters() +
         Described{text_parameter("subsector", "Only the subsector of this letter or name"),
                   text_parameter("quadrant", "Or only alpha, beta, gamma or delta")};
}

std::vector<Spellings> data_routes() {
  using api::Effort;
  return {
      {{.summary = "Traveller Map: the worlds of a sector, as text",
        .content = api::Content::text,
        .effort = Effort::query},
       area_parameters() +
           Described{text_parameter("type", "SecondSurvey or TabDelimited"),
                     number_parameter("metadata", "0 to leave out the comments"),
                     number_parameter("header", "0 to leave out the headings"),
                     number_parameter("routes", "1 for a column of charted routes"),
                     number_parameter("sscoords", "1 to number hexes within their subsectors")},
       {{"map_list", "/api/sec", get_world_list},
        {"map_list_by_path", "/api/sec/{sector}", get_world_list},
        {"map_part_list_by_path", "/api/sec/{sector}/{part}", get_world_list},
        {"map_sector", "/data/{sector}", get_world_list},
        {"map_sector_tabs", "/data/{sector}/tab", get_tabbed_list},
        {"map_part_tabs", "/data/{sector}/{hex}/tab", get_tabbed_list}}},
      {{.summary = "Traveller Map: a sector's names, borders and routes",
        .schema = sector_metadata_schema,
        .effort = Effort::query},
       sector_parameters() + Described{text_parameter("accept", "application/json or text/xml")},
       {{"map_metadata", "/api/metadata", get_metadata_json},
        {"map_metadata_by_path", "/api/metadata/{sector}", get_metadata_json},
        {"map_sector_metadata", "/data/{sector}/metadata", get_metadata_xml}}},
      {{.summary = "Traveller Map: all sectors",
        .schema = universe_schema,
        .effort = Effort::query},
       {text_parameter("tag", "Only those with one of these tags, joined by |"),
        number_parameter("requireData", "It changes nothing, as every sector has a list")},
       {{"map_universe", "/api/universe", get_universe}, {"map_data", "/data", get_universe}}},
      {{.summary = "Traveller Map: the one milieu", .schema = milieux_schema},
       {},
       {{"map_milieux", "/api/milieux", get_milieux}}},
      {{.summary = "Traveller Map: a place's sector, subsector, world and sources",
        .schema = credits_schema},
       place_parameters(),
       {{"map_credits", "/api/credits", get_credits},
        {"map_sector_credits", "/data/{sector}/credits", get_credits},
        {"map_hex_credits", "/data/{sector}/{hex}/credits", get_credits}}},
      {{.summary = "Traveller Map: a place in numbers", .schema = coordinates_schema},
       place_parameters() + Described{text_parameter("subsector", "In place of a hex")},
       {{"map_coordinates", "/api/coordinates", get_coordinates},
        {"map_sector_coordinates", "/data/{sector}/coordinates", get_coordinates},
        {"map_hex_coordinates", "/data/{sector}/{hex}/coordinates", get_coordinates}}}};
}

std::vector<Spellings> picture_routes() {
  const auto picture = [](std::string_view summary) {
    return api::Question{
        .summary = summary, .content = api::Content::picture, .effort = api::Effort::drawing};
  };
  const Described look{
      decimal_parameter("scale", "Pixels a parsec"),
      text_parameter("accept", "image/svg+xml or application/pdf, in place of a PNG"),
      text_parameter("style", "poster for the dark theme, print for the light, atlas for mono"),
      number_parameter("options",
                       "A sum: 1 sector lines, 2 subsector lines, 16 borders, 64 names of areas"),
      number_parameter("routes", "0 to leave out the charted routes"),
      number_parameter("nogrid", "1 to leave out the hexes"),
      decimal_parameter("dpr", "Enlarges a PNG, at most twice"),
      number_parameter("trade", "Our addition: 1 to draw the trade"),
      number_parameter("mains", "Our addition: 1 to draw the jump-1 mains")};
  return {
      {picture("Traveller Map: a picture of the hexes within some parsecs"),
       place_parameters() + look +
           Described{number_parameter("jump", "The most parsecs away, up to 20"),
                     number_parameter("clip", "0 for a picture that is not cut round"),
                     number_parameter("border", "0 for no line around it")},
       {{"map_jump_map", "/api/jumpmap", get_jump_map},
        {"map_jump_image", "/data/{sector}/{hex}/jump/{jump}/image", get_jump_map}}},
      {picture("Traveller Map: a picture of a sector or a part of one"),
       area_parameters() + look +
           Described{number_parameter("x1", "Or a rectangle, from this X in world space"),
                     number_parameter("y1", "And this Y"), number_parameter("x2", "To this X"),
                     number_parameter("y2", "And this Y"),
                     number_parameter("rotation", "Quarter turns clockwise"),
                     number_parameter("thumb", "1 to shrink it to 16 pixels a parsec"),
                     number_parameter("compositing", "1 to end it at the corners of its hexes")},
       {{"map_poster", "/api/poster", get_poster},
        {"map_poster_by_path", "/api/poster/{sector}", get_poster},
        {"map_part_poster_by_path", "/api/poster/{sector}/{part}", get_poster},
        {"map_sector_image", "/data/{sector}/image", get_poster},
        {"map_part_image", "/data/{sector}/{hex}/image", get_poster}}},
      {picture("Traveller Map: one tile of the whole map"),
       look + Described{decimal_parameter("x", "In tiles from the origin"),
                        decimal_parameter("y", "Likewise"),
                        number_parameter("w", "Its width in pixels"),
                        number_parameter("h", "Its height")},
       {{"map_tile", "/api/tile", get_tile}}}};
}

std::vector<OwnQuestion> query_routes() {
  const Parameter sector = text_parameter("sector", "A sector's name or abbreviation");
  const Parameter hex = text_parameter("hex", "A hex of that sector");
  const Parameter radius = number_parameter("jump", "The most parsecs away");
  return {
      {{.id = "map_route",
        .summary = "Traveller Map: the fewest jumps",
        .bind = taking(
            {text_parameter("start", "The origin", true),
             text_parameter("end", "The destination", true),
             number_parameter("x", "The X of a place near to which names are looked for"),
             number_parameter("y", "And its Y"), number_parameter("jump", "The ship's rating"),
             number_parameter("wild", "1 to stop only where fuel can be scooped"),
             number_parameter("nored", "1 to avoid red zones"),
             number_parameter("im", "1 to stop only at Imperial worlds"),
             number_parameter("aok", "1 to allow stops at anomalies")}),
        .path = "/api/route",
        .schema = route_schema},
       get_route},
      {{.id = "map_jump_worlds",
        .summary = "Traveller Map: the worlds within some parsecs",
        .bind = taking_a_place_and(radius),
        .path = "/api/jumpworlds",
        .schema = map_worlds_schema},
       get_jump_worlds},
      {{.id = "map_search",
        .summary = "Traveller Map: worlds, subsectors and sectors by name",
        .bind = taking(
            {text_parameter("q", "The terms", true),
             text_parameter("types", "Some of worlds, subsectors and sectors, joined by |")}),
        .path = "/api/search",
        .schema = results_schema},
       get_search},
      {{.id = "map_world",
        .summary = "Traveller Map: one world; or as text, the worlds of a subsector or quadrant",
        .bind = taking({sector, hex}),
        .path = "/data/{sector}/{hex}",
        .schema = map_worlds_schema},
       get_data},
      {{.id = "map_worlds_around",
        .summary = "Traveller Map: the worlds within some parsecs of a hex",
        .bind = taking({sector, hex, radius}),
        .path = "/data/{sector}/{hex}/jump/{jump}",
        .schema = map_worlds_schema},
       get_data},
  };
}

}  // namespace

std::span<const OwnQuestion> own_questions() {
  static const std::vector<OwnQuestion> questions = [] {
    std::vector<OwnQuestion> all;
    // First, or /data/SECTOR/tab would pass for /data/SECTOR/HEX.
    for (const Spellings& route : data_routes()) route.add_to(all);
    for (const Spellings& route : picture_routes()) route.add_to(all);
    for (OwnQuestion& route : query_routes()) all.push_back(std::move(route));
    return all;
  }();
  return questions;
}

}  // namespace starlane::server::traveller_map
