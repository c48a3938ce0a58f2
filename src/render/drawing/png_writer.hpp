#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

namespace starlane::render {

/// Compresses a picture row by row, so that nobody need hold all its pixels. Throws `Error`.
class PngWriter {
 public:
  PngWriter(int width, int height, int dpi, bool has_opacity = false);
  ~PngWriter();

  /// From the top down. A pixel is 0xAARRGGBB as in Cairo, its colour multiplied by its opacity.
  void add_row(std::span<const std::uint32_t> pixels);

  /// The bytes of the file, once it has all its rows.
  std::string finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::render
