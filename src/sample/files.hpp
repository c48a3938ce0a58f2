#pragma once

#include <span>

#include "base/embedded_file.hpp"

namespace starlane::sample {

/// The files of data/sample/, by name.
std::span<const EmbeddedFile> files();

/// The one file of data/timelines/, whose events happen in that galaxy.
std::span<const EmbeddedFile> timelines();

}  // namespace starlane::sample
