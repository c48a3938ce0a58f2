#pragma once

#include <vector>

#include "records/ids.hpp"
#include "records/secrets.hpp"
#include "store/sqlite/sql.hpp"

// Call what writes in a transaction.
namespace starlane::store {

records::Secrets read_secrets(Connection& connection);
void write_visibility(Connection& connection, Hex hex, records::Visibility visibility,
                      const records::PlaceName& name);
void write_players_view(Connection& connection, records::PlayersView view);
void write_privacy(Connection& connection, records::RunId run, bool is_private);

/// In world order, and a world's note for all before its private one.
std::vector<records::WorldNote> read_notes(Connection& connection);
/// It takes the place of the world's note for the same readers. Empty text deletes that.
void write_note(Connection& connection, const records::WorldNote& note);

}  // namespace starlane::store
