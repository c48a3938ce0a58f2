#include "store/reading/run_watch.hpp"

#include <system_error>

#include "store/sqlite/database.hpp"
#include "store/tables/secret_rows.hpp"

namespace starlane::store {

std::shared_ptr<const records::Catalogue> RunWatch::catalogue() {
  try {
    until_undisturbed([this] { refresh(); });
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found) throw;
    take({});
  }
  return catalogue_;
}

void RunWatch::take(records::Catalogue fresh) {
  const bool has_same_secrets = fresh.secrets.worlds == catalogue_->secrets.worlds;
  fresh.revision = catalogue_->revision + (has_same_secrets ? 0 : 1);
  catalogue_ = std::make_shared<const records::Catalogue>(std::move(fresh));
}

std::int64_t RunWatch::revision() try {
  until_undisturbed([this] { refresh(); });
  return revision_;
} catch (const Error& error) {
  if (error.kind() != ErrorKind::not_found) throw;
  return 0;
}

void RunWatch::refresh() {
  std::error_code missing;
  const Stamp stamp{last_write_time(file_, missing), file_size(file_, missing)};
  // Unless all goes well, the connection ends, and its transaction with it.
  std::optional<Connection> connection = std::exchange(connection_, std::nullopt);
  if (!connection || stamp != stamp_ || connection->is_outdated()) {
    connection.reset();
    connection = open_database(file_, Access::read);
    stamp_ = stamp;
    data_version_.reset();
  }
  // Whatever is committed between these queries changes the version once more.
  const std::int64_t version = connection->integer("PRAGMA data_version");
  if (version != data_version_) {
    take({list_runs(*connection), read_secrets(*connection)});
    ++revision_;
  }
  data_version_ = version;
  connection->end_reading();
  connection_ = std::move(connection);
}

}  // namespace starlane::store
