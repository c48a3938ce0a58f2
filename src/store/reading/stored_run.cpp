#include "store/reading/stored_run.hpp"

#include <cassert>
#include <mutex>
#include <utility>

#include "store/tables/galaxy_rows.hpp"
#include "store/tables/network_rows.hpp"
#include "store/tables/pair_log_rows.hpp"
#include "store/tables/result_rows.hpp"

namespace starlane::store {

struct StoredRun::Rows {
  RunAddress address;
  std::shared_ptr<const RouteLayout> layout;
};

struct StoredRun::SharedGalaxy {
  std::mutex mutex;
  std::shared_ptr<const Galaxy> galaxy;
};

/// What all readers of a run have in common.
struct StoredRun::Shared {
  RunInfo info;
  Gazetteer gazetteer;
  std::mutex rows_mutex;
  std::shared_ptr<const Rows> rows;
  std::mutex results_mutex;
  std::shared_ptr<const trade::Results> results;

  /// Call it once the gazetteer is there.
  void take_rows_of(RunConnection& source) {
    info = source.run();
    rows = std::make_shared<const Rows>(
        Rows{source.address(), std::make_shared<const RouteLayout>(source, gazetteer.hexes)});
  }
};

StoredRun::StoredRun(const std::filesystem::path& file, std::optional<RunId> id)
    : shared_(std::make_shared<Shared>()),
      galaxy_(std::make_shared<SharedGalaxy>()),
      source_(std::make_unique<RunConnection>(
          file, [&](Connection& connection) { return finished_run(connection, id); })) {
  shared_->gazetteer = source_->read(
      [&](Connection& connection) { return read_gazetteer(connection, source_->run().galaxy); });
  shared_->take_rows_of(*source_);
  rows_ = shared_->rows;
}

StoredRun::StoredRun(const SharedScratchFile& scratch, Galaxy galaxy, trade::Results results,
                     const StoredRun* followed)
    : shared_(std::make_shared<Shared>()), galaxy_(std::make_shared<SharedGalaxy>()) {
  Connection connection = open_scratch_database(scratch);
  RunAddress address{.run = finished_run(connection, {}), .scratch = scratch};
  if (followed != nullptr)
    address.base = std::make_shared<const RunAddress>(followed->latest_rows()->address);
  source_ = std::make_unique<RunConnection>(address);
  shared_->gazetteer = Gazetteer(galaxy);
  shared_->results = std::make_shared<const trade::Results>(std::move(results));
  galaxy_->galaxy = std::make_shared<const Galaxy>(std::move(galaxy));
  shared_->take_rows_of(*source_);
  rows_ = shared_->rows;
}

StoredRun::StoredRun(std::shared_ptr<Shared> shared, std::shared_ptr<SharedGalaxy> galaxy)
    : shared_(std::move(shared)), galaxy_(std::move(galaxy)) {}
StoredRun::StoredRun(StoredRun&& other) noexcept = default;
StoredRun::~StoredRun() = default;

StoredRun StoredRun::another_reader() const { return {shared_, galaxy_}; }

StoredRun StoredRun::reader_without_galaxy() const { return {shared_, nullptr}; }

const RunInfo& StoredRun::info() const { return shared_->info; }

const Gazetteer& StoredRun::gazetteer() const { return shared_->gazetteer; }

std::shared_ptr<const StoredRun::Rows> StoredRun::latest_rows() const {
  const std::scoped_lock lock(shared_->rows_mutex);
  return shared_->rows;
}

RunConnection& StoredRun::source() const {
  if (!source_) {
    rows_ = latest_rows();
    source_ = until_undisturbed([&] { return std::make_unique<RunConnection>(rows_->address); });
  }
  return *source_;
}

RouteReader& StoredRun::routes() {
  if (!routes_) {
    RunConnection& connected = source();
    routes_ = std::make_unique<RouteReader>(connected, rows_->layout);
  }
  return *routes_;
}

void StoredRun::begin_reading() {
  source().read([&](Connection& /*connection*/) { source_->begin_with_stored_lender(); });
}

void StoredRun::adopt_rows_of(const StoredRun& copy) {
  assert(copy.info().totals == info().totals);
  auto rows = copy.latest_rows();
  const std::scoped_lock lock(shared_->rows_mutex);
  shared_->rows = std::move(rows);
}

void StoredRun::disconnect() {
  routes_.reset();
  source_.reset();
  rows_.reset();
}

std::optional<RunId> StoredRun::run_in_file() const {
  const auto rows = latest_rows();
  const RunAddress* stored = rows->address.in_file();
  return stored != nullptr ? std::optional(stored->run.id) : std::nullopt;
}

bool StoredRun::shares_a_file_with(const StoredRun& other) const {
  const RunAddress* ours = source().address().in_file();
  const RunAddress* theirs = other.source().address().in_file();
  return ours != nullptr && theirs != nullptr && ours->file == theirs->file;
}

const Galaxy& StoredRun::galaxy() const {
  assert(galaxy_ != nullptr);
  const std::scoped_lock lock(galaxy_->mutex);
  if (!galaxy_->galaxy) {
    galaxy_->galaxy = std::make_shared<const Galaxy>(source().read(
        [&](Connection& connection) { return read_galaxy(connection, info().galaxy); }));
  }
  return *galaxy_->galaxy;
}

void StoredRun::share_equal_galaxy(const StoredRun& other) {
  if (galaxy() != other.galaxy()) return;
  const std::scoped_lock lock(galaxy_->mutex);
  galaxy_->galaxy = other.galaxy_->galaxy;
}

bool StoredRun::is_on(const Galaxy& other) const {
  return source().read(
      [&](Connection& connection) { return is_stored_galaxy(connection, info().galaxy, other); });
}

std::shared_ptr<const trade::Results> StoredRun::known_results() const {
  const std::scoped_lock lock(shared_->results_mutex);
  return shared_->results;
}

std::shared_ptr<const trade::Results> StoredRun::shared_results() {
  if (auto known = known_results()) return known;
  auto read = std::make_shared<const trade::Results>(results());
  const std::scoped_lock lock(shared_->results_mutex);
  if (!shared_->results) shared_->results.swap(read);
  return shared_->results;
}

// Even what is known is given only within a read, which fails if the run is gone.

trade::Results StoredRun::results() {
  return source().read([&](Connection& connection) {
    const auto known = known_results();
    return known ? *known : read_results(connection, source_->run());
  });
}

std::vector<trade::LinkTrade> StoredRun::links() {
  return source().read([&](Connection& connection) {
    const auto known = known_results();
    return known ? known->links : read_links(connection, source_->run());
  });
}

comms::Networks StoredRun::networks() {
  return source().read(
      [&](Connection& connection) { return read_networks(connection, source_->run()); });
}

std::optional<std::int64_t> StoredRun::networks_checksum() {
  return source().read([&](Connection& connection) {
    return read_networks_checksum(connection, source_->run().id);
  });
}

std::optional<trade::PairLog> StoredRun::pair_log() {
  return source().read(
      [&](Connection& connection) { return read_pair_log(connection, source_->run()); });
}

}  // namespace starlane::store
