#pragma once

#include <cairo.h>

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "render/drawing/scene.hpp"
#include "render/map_content.hpp"

namespace starlane::testing {

/// The default options with some `KEY=VALUE` settings on top.
render::Options map_options(std::initializer_list<std::string_view> settings = {});

/// A galaxy with the trade of a run at the default rules.
struct Traded {
  explicit Traded(Galaxy of);
  render::Subject subject() const;

  Galaxy galaxy;
  trade::Results results;
};

/// A populous world that trades with any other like it.
World trading_world(Hex hex, std::string name, std::string allegiance = "Im");

/// The sectors West at 0,0 and East at 1,0.
Galaxy west_and_east(std::vector<World> worlds);

/// The texts of the scene that read `words`.
std::vector<render::Text> texts_reading(const render::Scene& scene, std::string_view words);

std::vector<render::Line> lines_coloured(const render::Scene& scene, render::Colour colour);
std::vector<render::Circle> discs_filled(const render::Scene& scene, render::Colour colour);

/// The scene as painted at one pixel a point.
class Pixels {
 public:
  explicit Pixels(const render::Scene& scene);
  explicit Pixels(const std::string& png);
  /// As "#rrggbb".
  std::string at(render::Point point) const;
  bool is_transparent_at(render::Point point) const;
  render::Point size() const;

 private:
  std::uint32_t pixel_at(render::Point point) const;

  std::shared_ptr<cairo_surface_t> image_;
};

}  // namespace starlane::testing
