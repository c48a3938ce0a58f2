#pragma once

#include <vector>

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// Drawing that starts at 0,0 and can be put anywhere on the page.
struct Panel {
  std::vector<Shape> shapes;
  std::vector<Text> texts;
  double height = 0;

  void put_on(Scene& scene, Point at) const;
};

/// The key to all that the sheet shows, and the data's credits, in rows no wider than its frame.
Panel legend_of(const Sheet& sheet);

}  // namespace starlane::render
