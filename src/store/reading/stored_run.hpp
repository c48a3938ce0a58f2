#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

#include "comms/network.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/reading/gazetteer.hpp"
#include "store/reading/route_reader.hpp"
#include "store/reading/run_connection.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// A finished run, open for reading by one thread at a time. It may be kept for hours, and holds
/// up no writer between queries. Once the run is deleted, whatever reads the database throws
/// `Error` of kind `not_found`.
class StoredRun {
 public:
  /// Opens run `id`, or else the latest finished one. Throws `Error` if there is none.
  explicit StoredRun(const std::filesystem::path& file, std::optional<RunId> id = {});
  /// The finished run of a scratch database, the galaxy that it was computed on, and the run that
  /// it followed, if any. It needs that one to stay in its database.
  StoredRun(Connection scratch, Galaxy galaxy, const StoredRun* followed);
  StoredRun(const StoredRun&) = delete;
  StoredRun& operator=(const StoredRun&) = delete;

  const RunInfo& info() const { return source_.run(); }
  /// The number that users know it by; 0 in a scratch database.
  RunId number() const { return source_.is_scratch() ? RunId{0} : info().id; }
  /// The stored run that this one is, or borrows rows from. Null if there is none.
  const RunInfo* anchor() const;
  /// Whether both may have routes in the same rows.
  bool shares_a_file_with(const StoredRun& other) const;
  const Gazetteer& gazetteer() const { return gazetteer_; }
  /// Read when it is first asked for.
  const Galaxy& galaxy() const;
  /// Saves memory if the two galaxies are equal. Call it before anything refers to this one's.
  void share_equal_galaxy(const StoredRun& other);
  /// Whether `other` is its galaxy, in all that the database keeps of it.
  bool is_on(const Galaxy& other) const;
  RouteReader& routes() { return routes_; }

  /// Makes several calls one query, which the run's deletion does not cut short.
  RunConnection::Snapshot snapshot() const { return RunConnection::Snapshot(source_); }

  /// These read the database at each call.
  trade::Results results();
  std::vector<trade::LinkTrade> links();
  /// Nothing if it is damaged.
  std::optional<trade::Trail> trail();
  /// Unlike all else, these two may differ from one query to the next.
  comms::Networks networks();
  std::optional<std::int64_t> networks_checksum();

 private:
  std::unique_ptr<RunConnection> connect_again() const;

  mutable RunConnection source_;
  Gazetteer gazetteer_;
  mutable std::shared_ptr<const Galaxy> galaxy_;
  RouteReader routes_;
};

}  // namespace starlane::store
