#include "store/tables/secret_rows.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

namespace starlane::store {
namespace {

// The rows of both tables begin with x, y, name and sector.

Hex hex_in(const Statement& row) { return {row.small_integer(0), row.small_integer(1)}; }

records::PlaceName place_name_in(const Statement& row) {
  return {std::string(row.text(2)), std::string(row.text(3))};
}

}  // namespace

records::Secrets read_secrets(Connection& connection) {
  records::Secrets secrets;
  Statement row(connection, "SELECT x, y, name, sector, visibility FROM secret_worlds");
  while (row.step()) {
    const auto visibility = static_cast<records::Visibility>(row.index(4, 3));
    if (visibility == records::Visibility::known) connection.fail_as_damaged();
    secrets.worlds[hex_in(row)] = {visibility, place_name_in(row)};
  }
  Statement view(connection, "SELECT players_view FROM campaign_state");
  if (!view.step()) connection.fail_as_damaged();
  secrets.view = static_cast<records::PlayersView>(view.index(0, 2));
  return secrets;
}

void write_visibility(Connection& connection, Hex hex, records::Visibility visibility,
                      const records::PlaceName& name) {
  if (visibility == records::Visibility::known) {
    return Statement(connection, "DELETE FROM secret_worlds WHERE x = ? AND y = ?")
        .run(hex.x, hex.y);
  }
  Statement(connection, "REPLACE INTO secret_worlds VALUES (?, ?, ?, ?, ?)")
      .run(hex.x, hex.y, name.world, name.sector, static_cast<std::int64_t>(visibility));
}

void write_players_view(Connection& connection, records::PlayersView view) {
  Statement(connection, "UPDATE campaign_state SET players_view = ?")
      .run(static_cast<std::int64_t>(view));
}

void write_privacy(Connection& connection, records::RunId run, bool is_private) {
  Statement(connection, is_private ? "REPLACE INTO private_runs VALUES (?)"
                                   : "DELETE FROM private_runs WHERE run = ?")
      .run(run);
}

std::vector<records::WorldNote> read_notes(Connection& connection) {
  std::vector<records::WorldNote> notes;
  Statement row(connection, "SELECT x, y, name, sector, private, text FROM world_notes");
  while (row.step()) {
    notes.push_back(
        {hex_in(row), row.index(4, 2) == 1, place_name_in(row), std::string(row.text(5))});
  }
  std::ranges::sort(notes, {}, [](const records::WorldNote& note) {
    return std::pair(note.hex, note.is_private);
  });
  return notes;
}

void write_note(Connection& connection, const records::WorldNote& note) {
  const auto& [hex, is_private, name, text] = note;
  const std::int64_t readers = is_private ? 1 : 0;
  if (text.empty()) {
    return Statement(connection, "DELETE FROM world_notes WHERE x = ? AND y = ? AND private = ?")
        .run(hex.x, hex.y, readers);
  }
  Statement(connection, "REPLACE INTO world_notes VALUES (?, ?, ?, ?, ?, ?)")
      .run(hex.x, hex.y, name.world, name.sector, readers, text);
}

}  // namespace starlane::store
