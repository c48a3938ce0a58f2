#pragma once

#include <cairo.h>

#include <vector>

#include "render/drawing/scene.hpp"

namespace starlane::render {

struct GlyphBatch;

/// What a Cairo surface holds.
enum class Medium { vectors, pixels };

/// Paints a scene, which must outlive it, on Cairo surfaces. It sets the texts once,
/// however many surfaces share the page.
class Painter {
 public:
  Painter(const Scene& scene, Medium medium);
  ~Painter();

  void paint(cairo_t* cairo) const;

 private:
  const Scene& scene_;
  std::vector<GlyphBatch> batches_;
};

}  // namespace starlane::render
