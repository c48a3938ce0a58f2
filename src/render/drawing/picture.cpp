#include "render/drawing/picture.hpp"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "render/drawing/letters.hpp"
#include "render/drawing/painter.hpp"
#include "render/drawing/png_writer.hpp"
#include "starlane/base/error.hpp"

namespace starlane::render {
namespace {

constexpr double points_an_inch = 72;
/// Every layer passes over a strip again, so it should fit in the processor's cache.
constexpr int rows_a_strip = 256;

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

cairo_status_t append_to(void* bytes, const unsigned char* data, unsigned length) {
  static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
  return CAIRO_STATUS_SUCCESS;
}

void check(cairo_status_t status, const std::string& title) {
  if (status == CAIRO_STATUS_SUCCESS) return;
  const bool too_large = status == CAIRO_STATUS_INVALID_SIZE || status == CAIRO_STATUS_NO_MEMORY;
  throw Error(too_large ? ErrorKind::limit : ErrorKind::system,
              fmt::format("cannot draw {}: {}", title, cairo_status_to_string(status)));
}

void paint_on(const Surface& surface, const Painter& painter, const std::string& title,
              double scale = 1) {
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> cairo(cairo_create(surface.get()),
                                                                 cairo_destroy);
  cairo_scale(cairo.get(), scale, scale);
  painter.paint(cairo.get());
  check(cairo_status(cairo.get()), title);
}

void finish_surface(const Surface& surface, const std::string& title) {
  cairo_surface_finish(surface.get());
  check(cairo_surface_status(surface.get()), title);
}

std::string encode_pdf(const Scene& scene) {
  Book book(scene.title);
  book.add(scene, Book::Level::chapter);
  return book.finish();
}

std::string encode_svg(const Scene& scene) {
  std::string bytes;
  const Surface surface(
      cairo_svg_surface_create_for_stream(append_to, &bytes, scene.size.x, scene.size.y),
      cairo_surface_destroy);
  cairo_svg_surface_set_document_unit(surface.get(),
                                      scene.screen ? CAIRO_SVG_UNIT_PX : CAIRO_SVG_UNIT_PT);
  paint_on(surface, Painter(scene, Medium::vectors), scene.title);
  finish_surface(surface, scene.title);
  // Cairo numbers its surfaces as threads happen to make them; equal maps should be equal files.
  if (const auto id = bytes.find(" id=\"surface"); id != std::string::npos) {
    bytes.erase(id, bytes.find('>', id) - id);
  }
  return bytes;
}

/// Paints one strip of rows after another, so memory does not grow with the paper.
std::string encode_png(const Scene& scene, int dpi, const PictureProgress& progress) {
  const double scale = scene.screen ? 1 : dpi / points_an_inch;
  const auto pixels = [&](double points) {
    return std::max(1, static_cast<int>(std::lround(points * scale)));
  };
  const int width = pixels(scene.size.x);
  const int height = pixels(scene.size.y);
  const int strip_rows = std::min(rows_a_strip, height);
  const cairo_format_t depth = scene.is_cut_out() ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24;
  const Painter painter(scene, Medium::pixels);
  PngWriter png(width, height, dpi, scene.is_cut_out());
  for (int top = 0; top < height; top += strip_rows) {
    const Surface strip(cairo_image_surface_create(depth, width, strip_rows),
                        cairo_surface_destroy);
    cairo_surface_set_device_offset(strip.get(), 0, -top);
    paint_on(strip, painter, scene.title, scale);
    cairo_surface_flush(strip.get());
    const unsigned char* row = cairo_image_surface_get_data(strip.get());
    const int bottom = std::min(top + strip_rows, height);
    for (int y = top; y < bottom; ++y, row += cairo_image_surface_get_stride(strip.get())) {
      png.add_row({reinterpret_cast<const std::uint32_t*>(row), static_cast<std::size_t>(width)});
    }
    if (progress) progress(static_cast<double>(bottom) / height);
  }
  return png.finish();
}

}  // namespace

std::string_view extension_of(PictureFormat format) {
  return std::array{".pdf", ".svg", ".png"}[static_cast<std::size_t>(format)];
}

std::string encode(const Scene& scene, PictureFormat format, int dpi,
                   const PictureProgress& progress) {
  if (format == PictureFormat::png) return encode_png(scene, dpi, progress);
  return format == PictureFormat::svg ? encode_svg(scene) : encode_pdf(scene);
}

struct Book::State {
  std::string title;
  std::string bytes;
  Surface surface{cairo_pdf_surface_create_for_stream(append_to, &bytes, 1, 1),
                  cairo_surface_destroy};
  int pages = 0;
  int chapter = CAIRO_PDF_OUTLINE_ROOT;
};

Book::Book(const std::string& title) : state_(std::make_unique<State>()) {
  state_->title = drawable(title);
  cairo_surface_t* surface = state_->surface.get();
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, state_->title.c_str());
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Starlane");
  // With no date, equal maps are equal files.
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
}

Book::~Book() = default;

void Book::add(const Scene& scene, Level level) {
  cairo_surface_t* surface = state_->surface.get();
  cairo_pdf_surface_set_size(surface, scene.size.x, scene.size.y);
  paint_on(state_->surface, Painter(scene, Medium::vectors), scene.title);
  const int bookmark = cairo_pdf_surface_add_outline(
      surface, level == Level::chapter ? CAIRO_PDF_OUTLINE_ROOT : state_->chapter,
      drawable(scene.title).c_str(), fmt::format("page={}", ++state_->pages).c_str(), {});
  if (level == Level::chapter) state_->chapter = bookmark;
  cairo_surface_show_page(surface);
}

std::string Book::finish() {
  finish_surface(state_->surface, state_->title);
  return std::move(state_->bytes);
}

}  // namespace starlane::render
