#pragma once

#include "render/content/hex_plane.hpp"
#include "render/subject.hpp"

namespace starlane::render {

/// The whole sectors that the poster shows and the atlas opens on. They are all that there are,
/// unless these are so scattered that the picture would be blank. Then they are those around the
/// highlighted route, or else around the most worlds. The galaxy must have a sector.
HexBlock main_region(const Subject& subject);

}  // namespace starlane::render
