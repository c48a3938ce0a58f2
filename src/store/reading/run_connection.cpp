#include "store/reading/run_connection.hpp"

#include <fmt/core.h>

#include <cassert>
#include <utility>

#include "base/remedy.hpp"

namespace starlane::store {
namespace {

/// Numbers are not used again, but another database may have taken the file's place.
constexpr const char* same_run_query =
    "SELECT 1 FROM runs WHERE id = ? AND started = ? AND galaxy = ?";

}  // namespace

RunConnection::RunConnection(const std::filesystem::path& file,
                             const std::function<RunInfo(Connection&)>& choose)
    : file_(file),
      connection_(read_database(file,
                                [&](Connection& connection) {
                                  run_ = choose(connection);
                                  return std::move(connection);
                                })),
      find_run_(connection_, same_run_query) {
  connection_.end_reading();
}

RunConnection::RunConnection(Connection scratch, std::unique_ptr<RunConnection> lender)
    : run_(finished_run(scratch, {})),
      connection_(std::move(scratch)),
      find_run_(connection_, same_run_query),
      lender_(std::move(lender)) {}

void RunConnection::begin() {
  assert(snapshots_ > 0);
  ++transactions_;
  if (lender_) lender_->open_transaction();
  open_transaction();
  has_begun_ = true;
}

void RunConnection::open_transaction() {
  if (connection_.is_outdated()) connection_ = open_database(file_, Access::read);
  if (!connection_.in_transaction()) connection_.execute("BEGIN");
  if (!find_run_.with(run_.id, run_.started, run_.galaxy).step()) {
    throw RemediableError(
        ErrorKind::not_found,
        fmt::format("run {} of {} was deleted meanwhile", run_.id.value, connection_.name()),
        {Remedy::Action::list_runs});
  }
}

void RunConnection::release() noexcept {
  assert(snapshots_ > 0);
  if (--snapshots_ > 0) return;
  connection_.end_reading();
  if (lender_) lender_->connection_.end_reading();
  has_begun_ = false;
}

}  // namespace starlane::store
