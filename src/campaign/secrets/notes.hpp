#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "campaign/secrets/secrets.hpp"

namespace starlane::campaign {

using records::WorldNote;

inline constexpr std::size_t most_note_bytes = 20'000;

/// In world order, under the names that `galaxy` has. A player gets only the notes for all, and
/// only on the worlds of `galaxy`, which must be the players'.
std::vector<WorldNote> notes_on(const Campaign& campaign, const Galaxy& galaxy);

/// Stores it in place of the world's note for the same readers, whose text it returns. Blank text
/// deletes that. Throws `Error` if it is too long, or no text.
std::string keep_note(const Campaign& campaign, WorldNote note, IfNoDatabase if_missing,
                      Observer& observer);

}  // namespace starlane::campaign
