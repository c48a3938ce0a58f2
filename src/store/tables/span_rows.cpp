#include "store/tables/span_rows.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <iterator>

namespace starlane::store {

SpanMap::SpanMap(Connection& connection, RunId run, std::int64_t routes) {
  Statement row(connection, "SELECT key, routes, source FROM span_rows WHERE key >= ? AND key < ?");
  std::int64_t done = 0;
  for (row.with(row_key(run), row_key(run, routes)); row.step(); done = spans_.back().end()) {
    const std::int64_t count = row.integer_below(1, routes - done + 1);
    const std::int64_t source = row.integer_below(2, last_row_key(run));
    if (row.integer(0) != row_key(run, done) || count == 0 || source < rows_per_owner)
      connection.fail_as_damaged();
    spans_.push_back({RouteId{done}, count, source});
  }
  is_stored_ = !spans_.empty();
  if (is_stored_ && done != routes) connection.fail_as_damaged();
  if (done < routes) spans_.push_back({RouteId{0}, routes, row_key(run)});
}

const Span& SpanMap::at(RouteId route) const {
  assert(!spans_.empty() && route.value < spans_.back().end());
  return *std::prev(std::ranges::upper_bound(spans_, route, {}, &Span::first));
}

std::vector<Span> SpanMap::of(RouteId first, std::int64_t count) const {
  std::vector<Span> parts;
  const std::int64_t end = first.value + count;
  for (std::int64_t next = first.value; next < end; next = parts.back().end()) {
    const Span& span = at(RouteId{next});
    parts.push_back({RouteId{next}, std::min(span.end(), end) - next, span.key_of(next)});
  }
  return parts;
}

std::vector<Span> SpanMap::without(std::span<const Span> others) const {
  const auto end_key = [](const Span& span) { return span.source + span.count; };
  std::vector<Span> shared(others.begin(), others.end());
  std::erase_if(shared, [](const Span& span) { return is_scratch(span.owner()); });
  std::ranges::sort(shared, {}, &Span::source);
  std::vector<Span> rest;
  for (const Span& span : spans_) {
    std::int64_t key = span.source;
    const auto keep_until = [&](std::int64_t end) {
      if (key < end)
        rest.push_back({RouteId{span.first.value + key - span.source}, end - key, key});
    };
    for (auto other = std::ranges::upper_bound(shared, key, {}, end_key);
         other != shared.end() && other->source < end_key(span); ++other) {
      keep_until(other->source);
      key = end_key(*other);
    }
    keep_until(end_key(span));
  }
  return rest;
}

void extend(std::vector<Span>& spans, const Span& span) {
  assert(spans.empty() || spans.back().end() == span.first.value);
  if (!spans.empty() && spans.back().key_of(span.first.value) == span.source) {
    spans.back().count += span.count;
  } else if (span.count > 0) {
    spans.push_back(span);
  }
}

void write_spans(Connection& connection, RunId run, std::span<const Span> spans) {
  Statement insert(connection, "INSERT INTO span_rows VALUES (?, ?, ?)");
  for (const Span& span : spans)
    insert.run(row_key(run, span.first.value), span.count, span.source);
}

std::vector<RunId> owners_of_rows(Connection& connection, RunId run) {
  Statement row(connection,
                "SELECT source / ? FROM span_rows WHERE key BETWEEN ? AND ? UNION SELECT ?");
  std::vector<RunId> owners;
  for (row.with(rows_per_owner, row_key(run), last_row_key(run), run); row.step();) {
    owners.emplace_back(row.integer(0));
  }
  return owners;
}

void delete_unshared_rows(Connection& connection, RunId owner) {
  Statement shared(connection,
                   "SELECT source, source + routes FROM span_rows WHERE source BETWEEN ? AND ? "
                   "ORDER BY source");
  std::array deletions{
      Statement(connection, "DELETE FROM route_rows WHERE key >= ?1 AND key < ?2"),
      Statement(connection,
                "DELETE FROM route_packs WHERE key >= ?1 AND key < ?2 AND key + routes <= ?2"),
      Statement(connection,
                "DELETE FROM block_rows WHERE key >= ?1 AND key < ?2 AND key + routes <= ?2")};
  std::int64_t done = row_key(owner);
  const auto delete_until = [&](std::int64_t end) {
    if (done >= end) return;
    for (Statement& deletion : deletions) deletion.run(done, end);
  };
  for (shared.with(row_key(owner), last_row_key(owner)); shared.step();) {
    delete_until(shared.integer(0));
    done = std::max(done, shared.integer(1));
  }
  delete_until(row_key(owner, rows_per_owner));
}

}  // namespace starlane::store
