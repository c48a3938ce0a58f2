#include "render/settings.hpp"

#include <fmt/core.h>

#include <limits>

#include "galaxy/settings.hpp"

namespace starlane::render {
namespace {

Colour to_colour(const settings::Document& document, const std::string& key,
                 const std::string& text) {
  const auto colour = parse_colour(text);
  if (!colour)
    document.reject(key, fmt::format(R"("{}" is no colour; write it as "#rrggbb")", text));
  return *colour;
}

Colour read_colour(const settings::Document& document, const std::string& key) {
  return to_colour(document, key, document.text(key));
}

std::vector<Colour> read_colours(const settings::Document& document, const std::string& key) {
  std::vector<Colour> colours;
  for (const std::string& text : document.texts(key)) {
    colours.push_back(to_colour(document, key, text));
  }
  if (colours.empty()) document.reject(key, "needs at least one colour");
  return colours;
}

Theme read_theme(const settings::Document& document, const std::string& name) {
  const std::string table = "map." + name;
  const auto colour = [&](const char* part) { return read_colour(document, table + "." + part); };
  return {.name = name,
          .paper = colour("paper"),
          .ink = colour("ink"),
          .faint_ink = colour("faint_ink"),
          .grid = colour("grid"),
          .water = colour("water"),
          .other_oceans = colour("other_oceans"),
          .capital = colour("capital"),
          .amber_zone = colour("amber_zone"),
          .red_zone = colour("red_zone"),
          .charted = colour("charted"),
          .route = colour("route"),
          .gain = colour("gain"),
          .loss = colour("loss"),
          .scenario = colour("scenario"),
          .couriers = colour("couriers"),
          .volumes = read_colours(document, table + ".volumes"),
          .polities = read_colours(document, table + ".polities"),
          .reach = read_colours(document, table + ".reach"),
          .shades = read_colours(document, table + ".shades"),
          .mains = read_colours(document, table + ".mains")};
}

Paper read_paper(const settings::Document& document, std::string_view key) {
  const auto millimetres = [](double width, double height) {
    constexpr double points = 72 / 25.4;
    return Paper{width * points, height * points};
  };
  return document.choice<Paper>(key, {{"a4", millimetres(210, 297)},
                                      {"letter", {612, 792}},
                                      {"a3", millimetres(297, 420)},
                                      {"tabloid", {792, 1224}},
                                      {"a2", millimetres(420, 594)},
                                      {"a1", millimetres(594, 841)},
                                      {"a0", millimetres(841, 1189)}});
}

}  // namespace

Theme read_dark_theme(const settings::Document& document) { return read_theme(document, "dark"); }

Options read_options(const settings::Document& document) {
  const std::string theme = document.choice<const char*>(
      "map.theme", {{"light", "light"}, {"dark", "dark"}, {"mono", "mono"}});
  Options options{.theme = read_theme(document, theme),
                  .other_theme = read_theme(document, theme == "dark" ? "light" : "dark"),
                  .font = document.text("map.font"),
                  .paper = read_paper(document, "map.paper"),
                  .poster_paper = read_paper(document, "map.poster_paper"),
                  .dpi = document.integer("map.dpi", 18, 600),
                  .poster_dpi = document.integer("map.poster_dpi", 18, 600),
                  .min_volume = document.large_integer("map.min_volume", 0,
                                                       std::numeric_limits<std::int64_t>::max()),
                  .atlas_partners = document.integer("map.atlas_partners", 1, 100),
                  .least_main = document.integer("map.least_main", 2, 1000),
                  .hex_pixels = document.integer("map.hex_pixels", 40, 500),
                  .polity_names = read_polity_names(document)};
  for (const std::string& code : document.names_in("map.allegiances")) {
    options.allegiance_colours[code] =
        read_colour(document, settings::Document::child("map.allegiances", code));
  }
  return options;
}

}  // namespace starlane::render
