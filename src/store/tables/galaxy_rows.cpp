#include "store/tables/galaxy_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "store/encoding/fingerprint.hpp"
#include "store/encoding/sector_json.hpp"
#include "store/sqlite/appender.hpp"
#include "store/tables/abridged_galaxy.hpp"

namespace starlane::store {
namespace {

/// Not counting the key.
constexpr int sector_columns = 9;
constexpr int world_columns = 17;
constexpr int abridged_world_columns = 12;

/// A galaxy as the rows that hold it. `sink` is a `Statement` or a `Fingerprint`.
class GalaxyRows {
 public:
  explicit GalaxyRows(const Galaxy& galaxy) : galaxy_(galaxy) {
    for (const Sector& sector : galaxy.sectors()) lists_.push_back(lists_as_json(sector));
  }

  std::size_t sectors() const { return lists_.size(); }
  std::size_t worlds() const { return galaxy_.worlds().size() + galaxy_.anomalies().size(); }

  void bind_sector(auto& sink, std::size_t row) const {
    const Sector& sector = galaxy_.sectors()[SectorId{row}];
    const SectorJson& lists = lists_[row];
    bind_all(sink, sector.position.x, sector.position.y, sector.name, sector.abbreviation,
             lists.other_names, lists.subsectors, lists.allegiances, sector.credits,
             lists.drawings);
  }

  void bind_world(auto& sink, std::size_t row) const {
    const std::size_t proper = galaxy_.worlds().size();
    const World& world =
        row < proper ? galaxy_.worlds()[WorldId{row}] : galaxy_.anomalies()[row - proper];
    bind_all(sink, world.hex.x, world.hex.y, world.name, world.allegiance, world.uwp, world.remarks,
             world.bases, std::string_view(&world.zone, 1), world.pbg, world.stars, world.anomaly,
             world.deep_space_station);
    const Extensions& more = world.extensions;
    for (const std::string_view text : std::initializer_list<std::string_view>{
             more.importance, more.economic, more.cultural, more.nobility}) {
      text.empty() ? sink.bind(nullptr) : sink.bind(text);
    }
    more.worlds ? sink.bind(*more.worlds) : sink.bind(nullptr);
  }

  std::int64_t fingerprint() const {
    Fingerprint hash;
    for (std::size_t row = 0; row < sectors(); ++row) bind_sector(hash, row);
    for (std::size_t row = 0; row < worlds(); ++row) bind_world(hash, row);
    return hash.value();
  }

 private:
  const Galaxy& galaxy_;
  std::vector<SectorJson> lists_;
};

/// The same whether a scenario made the galaxy so, or its files did; and whether or not the release
/// that stored it kept what it did not use of the world lists.
std::int64_t fingerprint_as_if_unedited(const Galaxy& galaxy) {
  std::vector<Sector> sectors = galaxy.sectors();
  for (Sector& sector : sectors) {
    sector.filed_allegiances.clear();
    sector.original.list = {};
  }
  std::vector<World> worlds = galaxy.worlds();
  worlds.insert(worlds.end(), galaxy.anomalies().begin(), galaxy.anomalies().end());
  const Galaxy unedited(std::move(sectors), std::move(worlds));
  return GalaxyRows(unedited).fingerprint();
}

std::optional<GalaxyId> galaxy_with(Connection& connection, std::int64_t fingerprint) {
  Statement found(connection, "SELECT id FROM galaxies WHERE fingerprint = ?");
  if (!found.with(fingerprint).step()) return std::nullopt;
  return GalaxyId{found.integer(0)};
}

std::vector<Sector> read_sectors(Connection& connection, GalaxyId id, bool drawings) {
  Statement row(connection,
                fmt::format("SELECT x, y, name, abbreviation, other_names, subsectors, "
                            "allegiances, {} FROM sector_rows WHERE key BETWEEN ? AND ?",
                            drawings ? "credits, drawings" : "'', ''"));
  std::vector<Sector> sectors;
  for (row.with(row_key(id), last_row_key(id)); row.step();) {
    Sector& sector = sectors.emplace_back();
    sector.position = {row.small_integer(0), row.small_integer(1)};
    sector.name = row.text(2);
    sector.abbreviation = row.text(3);
    sector.credits = row.text(7);
    const SectorJson lists{std::string(row.text(4)), std::string(row.text(5)),
                           std::string(row.text(6)), std::string(row.text(8))};
    if (!read_lists(lists, sector)) connection.fail_as_damaged();
  }
  return sectors;
}

std::int64_t count_worlds(Connection& connection, GalaxyId id) {
  return connection.integer(fmt::format("SELECT worlds FROM galaxies WHERE id = {}", id.value));
}

bool is_abridged(Connection& connection, GalaxyId id) {
  return connection.integer(fmt::format("SELECT abridged FROM galaxies WHERE id = {}", id.value)) !=
         0;
}

/// Earlier releases kept none, so the same files gave another fingerprint.
bool has_list_extras(Connection& connection, GalaxyId id) {
  Statement found(connection,
                  "SELECT 1 FROM sector_rows WHERE key BETWEEN ? AND ? "
                  "AND instr(drawings, '\"list_extras\":')");
  return found.with(row_key(id), last_row_key(id)).step();
}

std::vector<World> read_worlds(Connection& connection, GalaxyId id) {
  Statement row(connection,
                "SELECT x, y, name, uwp, remarks, bases, zone, pbg, allegiance, stars, "
                "  anomaly, station, ix, ex, cx, nobility, worlds "
                "FROM world_rows WHERE key BETWEEN ? AND ?");
  const auto text = [&](int column) { return std::string(row.text(column)); };
  std::vector<World> worlds;
  worlds.reserve(count_worlds(connection, id));
  for (row.with(row_key(id), last_row_key(id)); row.step();) {
    worlds.push_back({.hex = {row.small_integer(0), row.small_integer(1)},
                      .name = text(2),
                      .uwp = text(3),
                      .remarks = text(4),
                      .bases = text(5),
                      .zone = text(6)[0],
                      .pbg = text(7),
                      .allegiance = text(8),
                      .stars = text(9),
                      .anomaly = row.integer(10) != 0,
                      .deep_space_station = row.integer(11) != 0,
                      .extensions = {.importance = row.text(12),
                                     .economic = row.text(13),
                                     .cultural = row.text(14),
                                     .nobility = row.text(15)}});
    if (!row.is_null(16)) worlds.back().extensions.worlds = row.small_integer(16);
  }
  return worlds;
}

}  // namespace

bool is_stored_galaxy(Connection& connection, GalaxyId id, const Galaxy& galaxy) {
  if (is_abridged(connection, id)) return same_when_abridged(read_galaxy(connection, id), galaxy);
  if (galaxy_with(connection, GalaxyRows(galaxy).fingerprint()) == id) return true;
  return count_worlds(connection, id) == std::ssize(galaxy.worlds()) &&
         fingerprint_as_if_unedited(read_galaxy(connection, id)) ==
             fingerprint_as_if_unedited(galaxy);
}

bool are_same_galaxy(Connection& connection, GalaxyId one, GalaxyId other) {
  if (one == other) return true;
  if (count_worlds(connection, one) != count_worlds(connection, other)) return false;
  if (is_abridged(connection, one) || is_abridged(connection, other))
    return same_when_abridged(read_galaxy(connection, one), read_galaxy(connection, other));
  return has_list_extras(connection, one) != has_list_extras(connection, other) &&
         read_galaxy(connection, one) == read_galaxy(connection, other);
}

GalaxyId write_galaxy(Connection& connection, const Galaxy& galaxy) {
  const GalaxyRows rows(galaxy);
  const std::int64_t fingerprint = rows.fingerprint();
  if (const auto known = galaxy_with(connection, fingerprint)) return *known;

  Statement(connection, "INSERT INTO galaxies (fingerprint, worlds, abridged) VALUES (?, ?, 0)")
      .run(fingerprint, std::ssize(galaxy.worlds()));
  const GalaxyId id{connection.integer("SELECT last_insert_rowid()")};
  Appender(connection, "sector_rows", sector_columns)
      .append(row_key(id), rows.sectors(),
              [&](Statement& insert, std::size_t row) { rows.bind_sector(insert, row); });
  Appender(connection, "world_rows", world_columns)
      .append(row_key(id), rows.worlds(),
              [&](Statement& insert, std::size_t row) { rows.bind_world(insert, row); });
  return id;
}

Galaxy read_galaxy(Connection& connection, GalaxyId id) {
  std::vector<Sector> sectors = read_sectors(connection, id, true);
  std::vector<World> worlds = read_worlds(connection, id);
  Galaxy galaxy;
  try {
    galaxy = {std::move(sectors), std::move(worlds)};
  } catch (const Error&) {
    connection.fail_as_damaged();  // It was a sound galaxy when it was stored.
  }
  if (std::ssize(galaxy.worlds()) != count_worlds(connection, id)) connection.fail_as_damaged();
  return galaxy;
}

bool matches_fingerprint(Connection& connection, GalaxyId id) {
  Fingerprint hash;
  const auto add_rows = [&](const char* table, int columns) {
    Statement row(connection, fmt::format("SELECT * FROM {} WHERE key BETWEEN ? AND ?", table));
    for (row.with(row_key(id), last_row_key(id)); row.step();) {
      for (int column = 1; column <= columns; ++column) {
        if (row.is_null(column)) {
          hash.bind(nullptr);
        } else if (row.is_integer(column)) {
          hash.bind(row.integer(column));
        } else {
          hash.bind(row.text(column));
        }
      }
    }
  };
  add_rows("sector_rows", sector_columns);
  add_rows("world_rows", is_abridged(connection, id) ? abridged_world_columns : world_columns);
  return galaxy_with(connection, hash.value()) == id;
}

Gazetteer read_gazetteer(Connection& connection, GalaxyId id) {
  Gazetteer gazetteer;
  std::ranges::move(read_sectors(connection, id, false), std::back_inserter(gazetteer.sectors));
  const std::int64_t count = count_worlds(connection, id);
  gazetteer.hexes.reserve(count);
  gazetteer.names.reserve(count);
  Statement row(connection, "SELECT x, y, name FROM world_rows WHERE key >= ? AND key < ?");
  for (row.with(row_key(id), row_key(id, count)); row.step();) {
    gazetteer.hexes.push_back({row.small_integer(0), row.small_integer(1)});
    gazetteer.names.emplace_back(row.text(2));
  }
  if (std::ssize(gazetteer.hexes) != count) connection.fail_as_damaged();
  return gazetteer;
}

std::vector<std::string> read_sector_names(Connection& connection, GalaxyId id) {
  std::vector<std::string> names;
  Statement row(connection, "SELECT name FROM sector_rows WHERE key BETWEEN ? AND ? ORDER BY name");
  for (row.with(row_key(id), last_row_key(id)); row.step();) names.emplace_back(row.text(0));
  return names;
}

std::string read_world_name(Connection& connection, GalaxyId id, WorldId world) {
  Statement row(connection,
                "SELECT iif(name = '', sector || ' ' || hex, name) FROM places WHERE key = ?");
  if (!row.with(row_key(id, world.value)).step()) connection.fail_as_damaged();
  return std::string(row.text(0));
}

}  // namespace starlane::store
