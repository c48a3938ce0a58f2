#pragma once

#include <optional>
#include <span>

#include "formats/scan.hpp"
#include "formats/worlds/fields.hpp"

namespace starlane::formats {

/// Deals `words` out to `fields` by their shapes, for a row whose spacing cannot be trusted.
/// The reading that finds the most codes wins. Gives nothing if there is none, or a tie.
std::optional<Cells> match_words(Words words, std::span<const Field> fields);

}  // namespace starlane::formats
