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
    : address_{.file = file},
      connection_(read_database(file,
                                [&](Connection& connection) {
                                  address_.run = choose(connection);
                                  return std::move(connection);
                                })),
      find_run_(connection_, same_run_query) {
  connection_.end_reading();
}

RunConnection::RunConnection(const RunAddress& address)
    : address_(address),
      connection_(address.scratch ? open_scratch_database(address.scratch)
                                  : open_database(address.file, Access::read)),
      find_run_(connection_, same_run_query) {
  connection_.end_reading();
}

void RunConnection::begin() {
  assert(snapshots_ > 0);
  for (const auto& [address, lender] : lenders_) lender->has_begun_ = false;
  open_transaction();
  connection_.stop_at(cancellation_);
  has_begun_ = true;
}

Connection& RunConnection::rows_of(RunId owner) {
  assert(has_begun_);
  const RunAddress* holder = address_.holder_of(owner);
  if (holder == nullptr) fail_as_damaged();
  if (holder == &address_) return connection_;
  auto known = lenders_.find(holder);
  if (known == lenders_.end())
    known = lenders_.emplace(holder, std::make_unique<RunConnection>(*holder)).first;
  RunConnection& lender = *known->second;
  if (!lender.has_begun_) {
    lender.open_transaction();
    lender.connection_.stop_at(cancellation_);
    lender.has_begun_ = true;
  }
  return lender.connection_;
}

void RunConnection::begin_with_stored_lender() {
  if (const RunAddress* stored = address_.in_file()) rows_of(stored->run.id);
}

void RunConnection::open_transaction() {
  if (connection_.is_outdated()) connection_ = open_database(address_.file, Access::read);
  if (!connection_.in_transaction()) connection_.execute("BEGIN");
  if (!find_run_.with(run().id, run().started, run().galaxy).step()) {
    throw RemediableError(
        ErrorKind::not_found,
        fmt::format("run {} of {} was deleted meanwhile", run().id.value, connection_.name()),
        {Remedy::Action::list_runs});
  }
}

void RunConnection::release() noexcept {
  assert(snapshots_ > 0);
  if (--snapshots_ > 0) return;
  connection_.end_reading();
  for (const auto& [address, lender] : lenders_) lender->connection_.end_reading();
  has_begun_ = false;
}

}  // namespace starlane::store
