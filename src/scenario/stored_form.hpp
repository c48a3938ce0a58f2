#pragma once

#include <span>
#include <string>
#include <string_view>

#include "scenario/alterations.hpp"

namespace starlane::scenario {

/// A scenario file that makes these alterations to the unchanged galaxy. Equal alterations give
/// equal text, and none give no text.
std::string to_toml(const Alterations& alterations, std::span<const Sector> sectors);

/// Reads back what `to_toml` wrote. It needs no worlds, so the unchanged galaxy may be long gone.
/// Throws `Error` for any other text.
Alterations from_toml(std::string_view toml, std::span<const Sector> sectors);

}  // namespace starlane::scenario
