#include "store/writing/route_writer.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <span>
#include <utility>

#include "base/remedy.hpp"

namespace starlane::store {

RouteWriter::RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy)
    : connection_(connection),
      run_(run),
      encoder_(galaxy),
      blocks_(connection, run, galaxy.worlds().size()),
      add_payload_(connection, "INSERT INTO cargo_rows VALUES (?, ?, ?, ?, ?)") {}

void RouteWriter::resume(const RouteReader& stored) {
  for (const Payload& payload : stored.payloads()) payloads_.emplace(payload, payloads_.size());
  std::int64_t own = 0;
  for (const Span& span : stored.spans().all()) own += span.owner() == run_ ? span.count : 0;
  blocks_.resume(own);
  count_ = stored.all().count;
  has_spans_ = stored.spans().is_stored();
}

void RouteWriter::begin_sharing(const std::vector<Payload>& payloads, const ShiftsByOwner& shifts) {
  assert(payloads_.empty());
  for (const Payload& payload : payloads) number_of(payload);
  write_shifts(connection_, run_, shifts);
}

void RouteWriter::write(const trade::RouteForest& forest) {
  const Span own{count_in(std::ssize(forest.routes)), std::ssize(forest.routes),
                 blocks_.next_key()};
  if (has_spans_ && own.count > 0) write_spans(connection_, run_, {&own, 1});
  write_rows(forest);
}

void RouteWriter::write(const RouteDelta& delta) {
  std::vector<Span> spans;
  for (std::int64_t key = blocks_.next_key(); const auto& [count, source] : delta.pieces) {
    extend(spans, {count_in(count), count, source.value_or(key)});
    key += source ? 0 : count;
  }
  write_spans(connection_, run_, spans);
  write_rows(delta.changed);
}

RouteId RouteWriter::count_in(std::int64_t routes) {
  if (count_ + routes > rows_per_owner) {
    throw RemediableError(ErrorKind::limit,
                          "a run cannot store more than a billion routes; raise trade.min_btn",
                          {.action = Remedy::Action::change_setting, .setting = "trade.min_btn"});
  }
  return RouteId{std::exchange(count_, count_ + routes)};
}

void RouteWriter::write_rows(const trade::RouteForest& forest) {
  numbers_.assign(forest.payloads.size(), {});
  for (std::span routes(forest.routes); !routes.empty();) {
    const std::span block = routes.first(std::min(routes.size(), BlockWriter::most_routes));
    encoder_.encode(forest, block, blocks_.on_paths());
    for (std::size_t row = 0; const trade::ForestRoute& route : block) {
      StoredPayloadId& payload = numbers_[route.payload];
      if (!payload.valid()) payload = number_of(forest.payloads[route.payload]);
      blocks_.add(
          {route.origin, route.partner, payload, route.parsecs, route.cost, encoder_.path(row++)});
    }
    blocks_.end_block();
    routes = routes.subspan(block.size());
  }
}

StoredPayloadId RouteWriter::number_of(const Payload& payload) {
  const auto [entry, is_new] = payloads_.try_emplace(payload, payloads_.size());
  if (is_new) {
    add_payload_.run(row_key(run_, entry->second.value), payload.btn, payload.traffic.credits,
                     payload.traffic.passengers, payload.traffic.tons);
  }
  return entry->second;
}

std::size_t RouteWriter::PayloadHash::operator()(const Payload& payload) const noexcept {
  const auto passengers = static_cast<std::size_t>(payload.traffic.passengers);
  return (((passengers * 31) + payload.traffic.tons) * 31) + payload.btn;
}

}  // namespace starlane::store
