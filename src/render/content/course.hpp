#pragma once

#include "render/content/hex_plane.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::render {

/// How far the middle of a jump's line is bent to its left, in parsecs. A straight line through a
/// world would seem to stop there, and would hide the links that do. Both directions of a jump give
/// the same curve.
double bow_of(const Galaxy& galaxy, Hex from, Hex to);

/// The line of a jump, in parsecs. Its middle is one of its points.
Line course_of(Hex from, Hex to, double bow);

/// The line of a link that a scenario cut. Its middle, which is marked, keeps clear of both names.
Line cut_course(const Galaxy& galaxy, Hex a, Hex b);

}  // namespace starlane::render
