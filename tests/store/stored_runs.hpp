#pragma once

#include <gmock/gmock.h>

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "starlane/base/error.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/reading/stored_run.hpp"
#include "support/files.hpp"
#include "trade/route_forest.hpp"

namespace starlane::testing {

/// A run as the engine gave it, to hold the database against.
struct ComputedRun {
  Galaxy galaxy;
  store::RunPlan plan;
  std::vector<trade::SharedForest> batches;
  trade::RouteBatch all;  ///< The batches joined.
  trade::Results results;
};

/// Some 300 worlds across two sectors.
Galaxy small_galaxy(std::uint64_t seed = 1);

ComputedRun compute(Galaxy galaxy, const std::string& rules = "[trade]\nmin_btn = 13\n",
                    const std::vector<WorldId>& closed = {});

store::RunId save(const std::filesystem::path& file, const ComputedRun& run, int threads = 1);

/// Whether the galaxy, the results and every route and index read back as they were computed.
::testing::AssertionResult is_whole(store::StoredRun& stored, const ComputedRun& run);

/// What `query` yields, with "|" after each value and a line break after each row.
std::string rows_of(store::Connection& connection, const std::string& query, int columns = 1);

inline auto fails_with(const std::string& cause) {
  return ::testing::ThrowsMessage<Error>(::testing::HasSubstr(cause));
}

inline auto fails_as(ErrorKind kind) {
  return ::testing::Throws<Error>(::testing::Property(&Error::kind, kind));
}

/// Makes `file` and its folder read-only and runs `check` in a child process, which may write
/// neither but within `as_owner`.
void expect_when_read_only(const std::filesystem::path& file, const std::function<bool()>& check);
void as_owner(const std::filesystem::path& file, const std::function<void()>& action);

/// A copy of a file of fixtures/.
void copy_fixture(const std::string& name, const std::filesystem::path& file);

/// Gives each test the name of a database that does not exist yet.
class DatabaseTest : public ::testing::Test {
 protected:
  /// What the file takes beyond the empty tables.
  std::uintmax_t bytes_of_rows() const;

  TempDir folder;
  std::filesystem::path file = folder / "test.db";
};

}  // namespace starlane::testing
