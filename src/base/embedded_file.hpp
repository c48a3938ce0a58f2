#pragma once

#include <span>
#include <string_view>

namespace starlane {

/// A file compiled into the program by `starlane_embed` (cmake/Embed.cmake).
struct EmbeddedFile {
  std::string_view name;
  std::string_view content;
};

}  // namespace starlane
