#include "store/tables/route_packs.hpp"

#include <iterator>
#include <limits>

#include "store/encoding/fingerprint.hpp"

namespace starlane::store {
namespace {

std::int64_t pack_checksum(std::int64_t key, std::int64_t routes,
                           const RoutePack::Columns& columns) {
  Fingerprint checksum;
  checksum.bind(key);
  checksum.bind(routes);
  for (const std::string_view column : columns) checksum.bind_by_words(column);
  return checksum.value();
}

}  // namespace

PackWriter::PackWriter(Connection& connection)
    : insert_(connection, "INSERT INTO route_packs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)") {}

void PackWriter::write(std::int64_t key, RoutePack& pack) {
  const RoutePack::Columns columns = pack.encode();
  insert_.with(key, std::ssize(pack), pack_checksum(key, std::ssize(pack), columns));
  for (const std::string_view column : columns) insert_.bind_no_copy(Blob{column});
  insert_.step();
}

PackReader::PackReader(Connection& connection)
    : connection_(&connection),
      pack_up_to_(connection, "SELECT * FROM route_packs WHERE key <= ? ORDER BY key DESC"),
      rows_from_(connection,
                 "SELECT key, origin, partner, cargo, parsecs, cost, path FROM route_rows "
                 "WHERE key >= ?") {}

std::int64_t PackReader::read(std::int64_t key, std::int64_t wanted, RoutePack& pack) {
  pack.clear();
  Statement& row = pack_up_to_.with(key);
  if (!row.step() || row.integer(0) < 0 || key - row.integer(0) >= row.integer(1)) {
    read_single_rows(key, wanted, pack);
    return key;
  }
  const std::int64_t first = row.integer(0);
  RoutePack::Columns columns;
  for (int column = 3; std::string_view & bytes : columns) bytes = row.blob(column++);
  if (first > key || row.integer(2) != pack_checksum(first, row.integer(1), columns) ||
      !pack.decode(row.index(1, RoutePack::most_routes + 1), columns)) {
    connection_->fail_as_damaged();
  }
  return first;
}

void PackReader::read_single_rows(std::int64_t key, std::int64_t wanted, RoutePack& pack) {
  Statement& row = rows_from_.with(key);
  const auto id_in = [&](int column) {
    return row.integer_below(column, std::numeric_limits<std::uint32_t>::max());
  };
  // A run that was resumed by a later version goes on in packs.
  while (std::ssize(pack) < wanted && !pack.is_full() && row.step() &&
         row.integer(0) == key + std::ssize(pack)) {
    pack.push_back({WorldId{id_in(1)}, WorldId{id_in(2)}, StoredPayloadId{id_in(3)},
                    Parsecs{row.small_integer(4)}, Cost{row.integer(5)}, row.blob(6)});
  }
  if (pack.size() == 0) connection_->fail_as_damaged();
}

}  // namespace starlane::store
