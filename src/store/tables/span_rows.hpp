#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

/// Consecutive routes of a run that are stored under consecutive keys.
struct Span {
  RouteId first;
  std::int64_t count = 0;
  std::int64_t source = 0;  ///< The key of the first row.

  std::int64_t end() const { return first.value + count; }
  std::int64_t key_of(std::int64_t route) const { return source + route - first.value; }
  /// The run that wrote the rows. It may have been deleted since.
  RunId owner() const { return RunId{source / rows_per_owner}; }
};

/// Where the routes of a run lie. One that follows an earlier run shares the rows that both have
/// alike. A span always names the rows themselves, so a chain of runs is no slower to read.
class SpanMap {
 public:
  /// For the first `routes` routes of `run`.
  SpanMap(Connection& connection, RunId run, std::int64_t routes);

  /// Otherwise the run has no spans in the database: its routes are its own rows, in order.
  bool is_stored() const { return is_stored_; }
  /// They cover all routes, in order.
  std::span<const Span> all() const { return spans_; }

  const Span& at(RouteId route) const;

  /// The spans of some routes, cut to fit.
  std::vector<Span> of(RouteId first, std::int64_t count) const;

  /// The routes in rows that none of `others` names. Scratch rows count as its own, as two
  /// scratch runs may have the same number.
  std::vector<Span> without(std::span<const Span> others) const;

 private:
  std::vector<Span> spans_;
  bool is_stored_ = false;
};

/// Appends `span`, or lengthens the last one if it goes on from there.
void extend(std::vector<Span>& spans, const Span& span);

void write_spans(Connection& connection, RunId run, std::span<const Span> spans);

/// `run` and the runs whose rows it shares.
std::vector<RunId> owners_of_rows(Connection& connection, RunId run);

/// Deletes the routes and blocks of a deleted run, but for the rows in which a span still names a
/// route.
void delete_unshared_rows(Connection& connection, RunId owner);

}  // namespace starlane::store
