#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "render/drawing/scene.hpp"

namespace starlane::render {

/// Drawing that starts at 0,0 and can be put anywhere on the page.
struct Panel {
  std::vector<Shape> shapes;
  std::vector<Text> texts;
  double height = 0;

  void put_on(Scene& scene, Point at) const {
    const auto move = [&](Line& line) {
      for (Point& point : line) point = point + at;
    };
    for (Shape shape : shapes) {
      std::ranges::for_each(shape.lines, move);
      std::ranges::for_each(shape.rings, move);
      for (Circle& circle : shape.circles) circle.centre = circle.centre + at;
      scene.furniture.push_back(std::move(shape));
    }
    for (Text text : texts) {
      text.at = text.at + at;
      scene.texts.push_back(std::move(text));
    }
  }
};

}  // namespace starlane::render
