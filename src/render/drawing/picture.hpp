#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "render/drawing/scene.hpp"

namespace starlane::render {

enum class PictureFormat { pdf, svg, png };

/// Such as ".pdf".
std::string_view extension_of(PictureFormat format);

/// Hears the share of a picture that is done, from 0 to 1.
using PictureProgress = std::function<void(double share)>;

/// The bytes of a file that shows the scene. Only a PNG for paper heeds `dpi`, and only a PNG can
/// take long enough to tell of its progress. Throws `Error`.
std::string encode(const Scene& scene, PictureFormat format, int dpi,
                   const PictureProgress& progress = {});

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
