#include "render/drawing/png_writer.hpp"

#include <fmt/core.h>
#include <png.h>

#include <cassert>
#include <cmath>
#include <new>
#include <utility>
#include <vector>

#include "render/drawing/deflater.hpp"
#include "starlane/base/error.hpp"

namespace starlane::render {
namespace {

constexpr double inches_a_metre = 1 / 0.0254;

[[noreturn]] void throw_png_error(png_structp /*png*/, png_const_charp message) {
  throw Error(ErrorKind::system, fmt::format("cannot make a PNG: {}", message));
}

void append_png_bytes(png_structp png, png_bytep data, std::size_t length) {
  static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), length);
}

void write_chunk(png_structp png, const char* name, Deflater::Bytes data) {
  png_write_chunk(png, reinterpret_cast<png_const_bytep>(name), data.data(), data.size());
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
  std::vector<png_byte> row;  ///< Its filter, and then its pixels.
  std::string bytes;
  /// libpng can compress only through zlib.
  Deflater rows{[this](Deflater::Bytes piece) { write_chunk(png, "IDAT", piece); }};
};

PngWriter::PngWriter(int width, int height, int dpi, bool has_opacity)
    : state_(std::make_unique<State>()) {
  auto& [png, info, row, bytes, rows] = *state_;
  if (info == nullptr) throw std::bad_alloc();
  png_set_write_fn(png, &bytes, append_png_bytes, [](png_structp /*png*/) {});
  png_set_IHDR(png, info, width, height, 8,
               has_opacity ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  const auto pixels_a_metre = static_cast<png_uint_32>(std::lround(dpi * inches_a_metre));
  png_set_pHYs(png, info, pixels_a_metre, pixels_a_metre, PNG_RESOLUTION_METER);
  png_write_info(png, info);
  row.resize(1 + png_get_rowbytes(png, info));
  // Filters suit photographs. A map repeats its symbols and tints exactly, and is smaller without.
  row.front() = PNG_FILTER_VALUE_NONE;
}

PngWriter::~PngWriter() = default;

void PngWriter::add_row(std::span<const std::uint32_t> pixels) {
  png_byte* out = state_->row.data() + 1;
  if (state_->row.size() == 1 + (3 * pixels.size())) {
    for (const std::uint32_t pixel : pixels) {
      *out++ = static_cast<png_byte>(pixel >> 16);
      *out++ = static_cast<png_byte>(pixel >> 8);
      *out++ = static_cast<png_byte>(pixel);
    }
  } else {
    assert(state_->row.size() == 1 + (4 * pixels.size()));
    for (const std::uint32_t pixel : pixels) {
      const std::uint32_t opacity = pixel >> 24;
      for (const int shift : {16, 8, 0})
        *out++ = static_cast<png_byte>(opacity == 0 ? 0 : ((pixel >> shift) & 255) * 255 / opacity);
      *out++ = static_cast<png_byte>(opacity);
    }
  }
  state_->rows.add(state_->row);
}

std::string PngWriter::finish() {
  state_->rows.finish();
  write_chunk(state_->png, "IEND", {});
  return std::move(state_->bytes);
}

}  // namespace starlane::render
