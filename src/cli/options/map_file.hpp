#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>

#include "cli/command.hpp"

namespace starlane::cli {

/// The sheet that `--map` asks for, if it was given.
using MapFile = std::optional<std::filesystem::path>;

/// Adds `--map`, which refuses a file of no known format before any work is done. `what` goes into
/// its help, as in "the journey".
void define_map_file(Command& command, MapFile& map, std::string_view what);

/// If there is a file, has `draw` write it, and says so.
void draw_if_asked(const MapFile& map,
                   const std::function<void(const std::filesystem::path&)>& draw);

}  // namespace starlane::cli
