#include "store/reading/run_watch.hpp"

#include <algorithm>
#include <ranges>
#include <system_error>

#include "store/sqlite/database.hpp"

namespace starlane::store {

std::optional<RunInfo> RunWatch::finished_run(std::optional<RunId> id) {
  if (revision() == 0) return std::nullopt;
  for (const RunInfo& run : runs_ | std::views::reverse) {
    if (run.finished && id.value_or(run.id) == run.id) return run;
  }
  return std::nullopt;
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
  // Whatever is committed between these two queries changes the version once more.
  const std::int64_t version = connection->integer("PRAGMA data_version");
  if (version != data_version_) {
    runs_ = list_runs(*connection);
    ++revision_;
  }
  data_version_ = version;
  connection->end_reading();
  connection_ = std::move(connection);
}

}  // namespace starlane::store
