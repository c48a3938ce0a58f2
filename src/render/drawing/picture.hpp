#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "render/drawing/scene.hpp"

namespace starlane::render {

enum class PictureFormat { pdf, svg, png };

/// Such as ".pdf".
std::string_view extension_of(PictureFormat format);

/// The bytes of a file that shows the scene. Only PNG heeds `dpi`. Throws `Error`.
std::string encode(const Scene& scene, PictureFormat format, int dpi);

/// A PDF of many pages, each with a bookmark of its title.
class Book {
 public:
  explicit Book(const std::string& title);
  ~Book();

  enum class Level { chapter, section };
  /// A section's bookmark goes below the latest chapter's, if there is one.
  void add(const Scene& scene, Level level);

  /// The bytes of the file. Throws `Error`.
  std::string finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::render
