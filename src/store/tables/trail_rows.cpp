#include "store/tables/trail_rows.hpp"

#include <cstring>

#include "store/encoding/fingerprint.hpp"
#include "store/encoding/trail_codec.hpp"

namespace starlane::store {
namespace {

/// Takes eight bytes a step, as a trail has millions.
std::int64_t trail_checksum(std::int64_t key, std::string_view bytes) {
  Fingerprint checksum;
  checksum.bind(key);
  for (std::int64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    checksum.bind(word);
  }
  checksum.bind(bytes);
  return checksum.value();
}

}  // namespace

void write_trail(Connection& connection, RunId run, std::int64_t first_pair,
                 std::string_view bytes) {
  const std::int64_t key = row_key(run, first_pair);
  Statement insert(connection, "INSERT INTO trail_rows VALUES (?, ?, ?)");
  insert.with(key, trail_checksum(key, bytes)).bind_no_copy(Blob{bytes});
  insert.step();
}

std::optional<trade::Trail> read_trail(Connection& connection, const RunInfo& run) {
  trade::Trail trail;
  Statement row(connection, "SELECT key, checksum, data FROM trail_rows WHERE key BETWEEN ? AND ?");
  for (row.with(row_key(run.id), last_row_key(run.id)); row.step();) {
    if (row.integer(1) != trail_checksum(row.integer(0), row.blob(2)) ||
        !decode_trail(row.blob(2), trail)) {
      return std::nullopt;
    }
  }
  return trail;
}

}  // namespace starlane::store
