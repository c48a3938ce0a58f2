#pragma once

#include <filesystem>
#include <memory>

#include "store/sqlite/location.hpp"
#include "store/sqlite/migrations.hpp"
#include "store/sqlite/scratch_file.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

/// Opens a database in the newest schema, upgrading an older one. Throws `Error`, and changes
/// nothing, if the file is missing, unusable, foreign or from a newer version.
///
/// To read, prefer `read_database` or a `StoredRun`; to write, a `LockedDatabase`.
Connection open_database(const std::filesystem::path& file, Access access,
                         Migrations migrations = migration_files());

using SharedScratchFile = std::shared_ptr<const ScratchFile>;

/// Makes an empty database in a new `file`, for a run of that number.
Connection create_scratch_database(const SharedScratchFile& file, RunId run = first_scratch_run);

/// For reading, once the connection that made it writes no more.
Connection open_scratch_database(const SharedScratchFile& file);

/// Calls `attempt` again whenever it throws `SnapshotLost`, up to a limit.
auto until_undisturbed(auto attempt) {
  constexpr int most_attempts = 20;
  for (int count = 1;; ++count) {
    try {
      return attempt();
    } catch (const SnapshotLost& loss) {
      if (count == most_attempts) throw Error(loss.kind(), loss.what());
    }
  }
}

/// What `query(connection)` gives on one state of the database. It may be called more than once.
auto read_database(const std::filesystem::path& file, auto query) {
  return until_undisturbed([&] {
    Connection connection = open_database(file, Access::read);
    return query(connection);
  });
}

}  // namespace starlane::store
