#pragma once

#include <optional>

#include "formats/worlds/labelling.hpp"

namespace starlane::formats {

/// The layout of a long list in the customary legacy columns, from a sample of its rows. Nothing if
/// the other rows leave any doubt, and so all must be labelled.
std::optional<Layout> layout_by_sample(const Strips& strips, const Guidance& guidance);

}  // namespace starlane::formats
