#include "store/reading/stored_run.hpp"

#include <utility>

#include "store/tables/galaxy_rows.hpp"
#include "store/tables/network_rows.hpp"
#include "store/tables/result_rows.hpp"
#include "store/tables/trail_rows.hpp"

namespace starlane::store {

StoredRun::StoredRun(const std::filesystem::path& file, std::optional<RunId> id)
    : source_(file, [&](Connection& connection) { return finished_run(connection, id); }),
      gazetteer_(source_.read(
          [&](Connection& connection) { return read_gazetteer(connection, info().galaxy); })),
      routes_(source_, gazetteer_.hexes) {}

StoredRun::StoredRun(Connection scratch, Galaxy galaxy, const StoredRun* followed)
    : source_(std::move(scratch), followed != nullptr ? followed->connect_again() : nullptr),
      gazetteer_(galaxy),
      galaxy_(std::make_shared<const Galaxy>(std::move(galaxy))),
      routes_(source_, gazetteer_.hexes) {}

std::unique_ptr<RunConnection> StoredRun::connect_again() const {
  return std::make_unique<RunConnection>(source_.file(),
                                         [&](Connection& /*rows*/) { return info(); });
}

const RunInfo* StoredRun::anchor() const {
  const RunConnection* anchor = source_.anchor();
  return anchor != nullptr ? &anchor->run() : nullptr;
}

bool StoredRun::shares_a_file_with(const StoredRun& other) const {
  const RunConnection* ours = source_.anchor();
  const RunConnection* theirs = other.source_.anchor();
  return ours != nullptr && theirs != nullptr && ours->file() == theirs->file();
}

const Galaxy& StoredRun::galaxy() const {
  if (!galaxy_) {
    galaxy_ = std::make_shared<const Galaxy>(source_.read(
        [&](Connection& connection) { return read_galaxy(connection, info().galaxy); }));
  }
  return *galaxy_;
}

void StoredRun::share_equal_galaxy(const StoredRun& other) {
  if (galaxy() == other.galaxy()) galaxy_ = other.galaxy_;
}

bool StoredRun::is_on(const Galaxy& other) const {
  return source_.read(
      [&](Connection& connection) { return is_stored_galaxy(connection, info().galaxy, other); });
}

trade::Results StoredRun::results() {
  return source_.read([&](Connection& connection) { return read_results(connection, info()); });
}

std::vector<trade::LinkTrade> StoredRun::links() {
  return source_.read([&](Connection& connection) { return read_links(connection, info()); });
}

comms::Networks StoredRun::networks() {
  return source_.read([&](Connection& connection) { return read_networks(connection, info()); });
}

std::optional<std::int64_t> StoredRun::networks_checksum() {
  return source_.read(
      [&](Connection& connection) { return read_networks_checksum(connection, info().id); });
}

std::optional<trade::Trail> StoredRun::trail() {
  return source_.read([&](Connection& connection) { return read_trail(connection, info()); });
}

}  // namespace starlane::store
