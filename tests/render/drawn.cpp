#include "render/drawn.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "render/drawing/picture.hpp"
#include "render/settings.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"
#include "support/files.hpp"

namespace starlane::testing {

render::Options map_options(std::initializer_list<std::string_view> settings) {
  settings::Document document;
  for (const std::string_view setting : settings) document.assign(setting);
  return render::read_options(document);
}

Traded::Traded(Galaxy of) : galaxy(std::move(of)) {
  const trade::Rules rules = settings::default_rules();
  trade::Run run(galaxy, rules);
  while (run.next_batch()) continue;
  results = run.results();
}

render::Subject Traded::subject() const {
  return {.galaxy = galaxy, .trade = &results, .allies = settings::default_rules().allies};
}

World trading_world(Hex hex, std::string name, std::string allegiance) {
  return {
      .hex = hex, .name = std::move(name), .uwp = "A867877-C", .allegiance = std::move(allegiance)};
}

Galaxy west_and_east(std::vector<World> worlds) {
  return {{{.position = {0, 0}, .name = "West"}, {.position = {1, 0}, .name = "East"}},
          std::move(worlds)};
}

std::vector<render::Text> texts_reading(const render::Scene& scene, std::string_view words) {
  std::vector<render::Text> texts;
  std::ranges::copy_if(scene.texts, std::back_inserter(texts),
                       [&](const render::Text& text) { return text.text == words; });
  return texts;
}

std::vector<render::Line> lines_coloured(const render::Scene& scene, render::Colour colour) {
  std::vector<render::Line> lines;
  for (const render::Shape& shape : scene.map) {
    if (!shape.stroke || to_string(shape.stroke->colour) != to_string(colour)) continue;
    lines.insert(lines.end(), shape.lines.begin(), shape.lines.end());
  }
  return lines;
}

std::vector<render::Circle> discs_filled(const render::Scene& scene, render::Colour colour) {
  const auto shape = std::ranges::find(scene.map, colour, &render::Shape::fill);
  return shape == scene.map.end() ? std::vector<render::Circle>{} : shape->circles;
}

Pixels::Pixels(const render::Scene& scene)
    : Pixels(encode(scene, render::PictureFormat::png, 72)) {}

Pixels::Pixels(const std::string& png) {
  const TempDir folder;
  const auto file = folder.write("page.png", png);
  image_ = {cairo_image_surface_create_from_png(file.c_str()), cairo_surface_destroy};
}

std::uint32_t Pixels::pixel_at(render::Point point) const {
  const auto x = static_cast<std::ptrdiff_t>(point.x);
  const auto y = static_cast<std::ptrdiff_t>(point.y);
  const unsigned char* row = cairo_image_surface_get_data(image_.get()) +
                             (y * cairo_image_surface_get_stride(image_.get()));
  std::uint32_t pixel = 0;
  std::memcpy(&pixel, row + (4 * x), sizeof pixel);
  return pixel;
}

std::string Pixels::at(render::Point point) const {
  return fmt::format("#{:06x}", pixel_at(point) & 0xffffff);
}

bool Pixels::is_transparent_at(render::Point point) const { return pixel_at(point) >> 24 == 0; }

render::Point Pixels::size() const {
  return {static_cast<double>(cairo_image_surface_get_width(image_.get())),
          static_cast<double>(cairo_image_surface_get_height(image_.get()))};
}

}  // namespace starlane::testing
