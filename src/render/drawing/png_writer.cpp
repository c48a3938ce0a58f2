#include "render/drawing/png_writer.hpp"

#include <fmt/core.h>
#include <png.h>

#include <cassert>
#include <cmath>
#include <new>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"

namespace starlane::render {
namespace {

constexpr double inches_a_metre = 1 / 0.0254;
/// The last of zlib's quick levels. The next takes half as long again, to save 3 %.
constexpr int compression_level = 3;

[[noreturn]] void throw_png_error(png_structp /*png*/, png_const_charp message) {
  throw Error(ErrorKind::system, fmt::format("cannot make a PNG: {}", message));
}

void append_png_bytes(png_structp png, png_bytep data, std::size_t length) {
  static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), length);
}

}  // namespace

struct PngWriter::State {
  State() = default;
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { png_destroy_write_struct(&png, &info); }

  png_structp png =
      png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, throw_png_error, nullptr);
  png_infop info = png_create_info_struct(png);
  std::vector<png_byte> row;
  std::string bytes;
};

PngWriter::PngWriter(int width, int height, int dpi, bool has_opacity)
    : state_(std::make_unique<State>()) {
  auto& [png, info, row, bytes] = *state_;
  if (info == nullptr) throw std::bad_alloc();
  png_set_write_fn(png, &bytes, append_png_bytes, [](png_structp /*png*/) {});
  png_set_IHDR(png, info, width, height, 8,
               has_opacity ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  const auto pixels_a_metre = static_cast<png_uint_32>(std::lround(dpi * inches_a_metre));
  png_set_pHYs(png, info, pixels_a_metre, pixels_a_metre, PNG_RESOLUTION_METER);
  // Filters suit photographs. A map repeats its symbols and tints exactly, and is smaller without.
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
  png_set_compression_level(png, compression_level);
  png_write_info(png, info);
  row.resize(png_get_rowbytes(png, info));
}

PngWriter::~PngWriter() = default;

void PngWriter::add_row(std::span<const std::uint32_t> pixels) {
  png_byte* out = state_->row.data();
  if (state_->row.size() == 3 * pixels.size()) {
    for (const std::uint32_t pixel : pixels) {
      *out++ = static_cast<png_byte>(pixel >> 16);
      *out++ = static_cast<png_byte>(pixel >> 8);
      *out++ = static_cast<png_byte>(pixel);
    }
  } else {
    assert(state_->row.size() == 4 * pixels.size());
    for (const std::uint32_t pixel : pixels) {
      const std::uint32_t opacity = pixel >> 24;
      for (const int shift : {16, 8, 0})
        *out++ = static_cast<png_byte>(opacity == 0 ? 0 : ((pixel >> shift) & 255) * 255 / opacity);
      *out++ = static_cast<png_byte>(opacity);
    }
  }
  png_write_row(state_->png, state_->row.data());
}

std::string PngWriter::finish() {
  png_write_end(state_->png, state_->info);
  return std::move(state_->bytes);
}

}  // namespace starlane::render
