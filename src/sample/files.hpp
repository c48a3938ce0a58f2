#pragma once

#include <span>

#include "base/embedded_file.hpp"

namespace starlane::sample {

/// The files of data/sample/, by name.
std::span<const EmbeddedFile> files();

}  // namespace starlane::sample
