#pragma once

#include <span>
#include <string>
#include <string_view>

#include "scenario/step.hpp"

namespace starlane::scenario {

/// A scenario file that makes these alterations to the unchanged galaxy. Equal alterations give
/// equal text, and none give no text.
std::string to_toml(const Alterations& alterations, std::span<const Sector> sectors);

/// The entries of a step, without its title. They have no table of their own, so that they can
/// stand in an event of a timeline.
std::string to_toml(const Step& step, std::span<const Sector> sectors);

/// Reads back what `to_toml` wrote of alterations. It needs no worlds, so the unchanged galaxy may
/// be long gone. Throws `Error` for any other text.
Alterations from_toml(std::string_view toml, std::span<const Sector> sectors);

/// Likewise of a step. An error starts with `source`.
Step step_from_toml(std::string_view toml, std::span<const Sector> sectors,
                    const std::string& source);

}  // namespace starlane::scenario
