#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/fields.hpp"
#include "starlane/formats/load.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// As `input.base_letters` spells it.
std::string_view to_string(BaseLetters letters);

/// Something about a world that was read, but perhaps not as its author meant.
struct Caveat {
  Severity severity = Severity::warning;
  std::string message;
  std::string_view topic;  ///< If there is one, a file needs only the first caveat about it.
};

/// The topic of a caveat that is needless if the user chose the base letters.
inline constexpr std::string_view guessed_letters = "base letters";

using Caveats = std::vector<Caveat>;

/// Throws `BadLine`, with how to write the `field`.
[[noreturn]] void reject_cell(Field field, std::string_view cell);

/// Whether a cell of the importance or the remarks says `{Anomaly}`.
bool marks_anomaly(std::string_view cell);

/// Sets one field of `world` from a Second Survey cell. Throws `BadLine`.
void read_cell(World& world, Field field, std::string_view cell);

/// The world that `cells` describe, as if its sector lay at 0,0. `initials` are those of
/// `Habits`. Throws `BadLine`.
World make_world(const Cells& cells, BaseLetters letters, std::string_view initials,
                 Caveats& caveats);

}  // namespace starlane::formats
