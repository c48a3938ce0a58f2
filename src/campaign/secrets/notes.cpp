#include "campaign/secrets/notes.hpp"

#include <fmt/core.h>

#include <string_view>
#include <utility>

#include "campaign/state_storage.hpp"
#include "store/tables/secret_rows.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

std::string as_note(std::string_view typed) {
  constexpr std::string_view blanks = " \t\n";
  auto decoded = text::decode(std::string(typed));
  if (!decoded) throw Error(ErrorKind::usage, "a note must be text");
  std::string text = std::move(decoded->text);
  text.erase(text.find_last_not_of(blanks) + 1);
  return text.erase(0, text.find_first_not_of(blanks));
}

}  // namespace

std::vector<WorldNote> notes_on(const Campaign& campaign, const Galaxy& galaxy) {
  std::vector<WorldNote> notes = read_if_stored(campaign, store::read_notes);
  if (campaign.audience == Audience::player) {
    std::erase_if(notes, [&](const WorldNote& note) {
      return note.is_private || body_at(galaxy, note.hex) == nullptr;
    });
  }
  for (WorldNote& note : notes) {
    if (body_at(galaxy, note.hex) != nullptr) note.name = place_name(galaxy, note.hex);
  }
  return notes;
}

std::string keep_note(const Campaign& campaign, WorldNote note, IfNoDatabase if_missing,
                      Observer& observer) {
  note.text = as_note(note.text);
  if (note.text.size() > most_note_bytes) {
    throw Error(ErrorKind::limit,
                fmt::format("a note may have {} bytes, and this one has {}",
                            text::grouped(most_note_bytes), text::grouped(std::ssize(note.text))));
  }
  std::string replaced;
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    for (const WorldNote& old : store::read_notes(database)) {
      if (old.hex == note.hex && old.is_private == note.is_private) replaced = old.text;
    }
    store::write_note(database, note);
  });
  return replaced;
}

}  // namespace starlane::campaign
