#include "store/tables/pair_log_rows.hpp"

#include "store/encoding/fingerprint.hpp"
#include "store/encoding/pair_log_codec.hpp"

namespace starlane::store {
namespace {

std::int64_t pair_log_checksum(std::int64_t key, std::string_view bytes) {
  Fingerprint checksum;
  checksum.bind(key);
  checksum.bind_by_words(bytes);
  return checksum.value();
}

}  // namespace

void write_pair_log(Connection& connection, RunId run, std::int64_t first_pair,
                    std::string_view bytes) {
  const std::int64_t key = row_key(run, first_pair);
  Statement insert(connection, "INSERT INTO trail_rows VALUES (?, ?, ?)");
  insert.with(key, pair_log_checksum(key, bytes)).bind_no_copy(Blob{bytes});
  insert.step();
}

std::optional<trade::PairLog> read_pair_log(Connection& connection, const RunInfo& run) {
  trade::PairLog pair_log;
  Statement row(connection, "SELECT key, checksum, data FROM trail_rows WHERE key BETWEEN ? AND ?");
  for (row.with(row_key(run.id), last_row_key(run.id)); row.step();) {
    if (row.integer(1) != pair_log_checksum(row.integer(0), row.blob(2)) ||
        !decode_pair_log(row.blob(2), pair_log)) {
      return std::nullopt;
    }
  }
  return pair_log;
}

}  // namespace starlane::store
