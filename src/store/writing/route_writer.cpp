#include "store/writing/route_writer.hpp"

#include <algorithm>
#include <cassert>

#include "base/remedy.hpp"
#include "store/writing/delta_builder.hpp"

namespace starlane::store {
namespace {

/// Routes in a row share most of their worlds, so one list of worlds indexes a block of them for a
/// few bytes a route. Smaller blocks take more space; larger ones make queries read more in vain.
constexpr std::size_t routes_per_block = 256;

}  // namespace

RouteWriter::RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy)
    : connection_(connection),
      run_(run),
      encoder_(galaxy),
      routes_(connection, "route_rows", 6),
      add_payload_(connection, "INSERT INTO cargo_rows VALUES (?, ?, ?, ?, ?)"),
      add_block_(connection, "INSERT INTO block_rows VALUES (?, ?, ?)"),
      routes_by_world_(galaxy.worlds().size()) {}

void RouteWriter::resume(const std::vector<Payload>& payloads, const SpanMap& spans) {
  for (const Payload& payload : payloads) payloads_.emplace(payload, payloads_.size());
  for (const Span& span : spans.all()) rows_ += span.owner() == run_ ? span.count : 0;
  has_spans_ = spans.is_stored();
}

void RouteWriter::reuse_payloads(const std::vector<Payload>& payloads) {
  assert(payloads_.empty());
  for (const Payload& payload : payloads) number_of(payload);
}

void RouteWriter::write(const trade::RouteForest& forest) {
  check_room(forest.routes.size());
  if (has_spans_ && !forest.routes.empty()) {
    const Span own{RouteId{count_}, std::ssize(forest.routes), row_key(run_, rows_)};
    write_spans(connection_, run_, {&own, 1});
  }
  write_rows(forest);
  for (const trade::ForestRoute& route : forest.routes) note(route.origin, route.partner);
}

void RouteWriter::write(const RouteDelta& delta, const trade::Alignment& alignment) {
  check_room(alignment.ends.size());
  std::vector<Span> spans;
  std::int64_t route = count_;
  for (std::int64_t row = rows_; const auto& [count, source] : delta.pieces) {
    extend(spans, {RouteId{route}, count, source.value_or(row_key(run_, row))});
    route += count;
    row += source ? 0 : count;
  }
  write_spans(connection_, run_, spans);
  write_rows(delta.changed);
  for (const auto& [origin, partner] : alignment.ends) note(origin, partner);
  assert(count_ == route);
}

void RouteWriter::check_room(std::size_t routes) const {
  if (count_ + static_cast<std::int64_t>(routes) > rows_per_owner) {
    throw RemediableError(ErrorKind::limit,
                          "a run cannot store more than a billion routes; raise trade.min_btn",
                          {.action = Remedy::Action::change_setting, .setting = "trade.min_btn"});
  }
}

void RouteWriter::write_rows(const trade::RouteForest& forest) {
  numbers_.assign(forest.payloads.size(), {});
  const std::span routes(forest.routes);
  for (std::size_t first = 0; first < routes.size(); first += routes_per_block) {
    write_block(forest, routes.subspan(first, std::min(routes.size() - first, routes_per_block)));
  }
}

void RouteWriter::note(WorldId origin, WorldId partner) {
  assert(origin != partner);
  const RouteId id{count_++};
  routes_by_world_[origin].push_back(id);
  routes_by_world_[partner].push_back(id);
}

void RouteWriter::write_block(const trade::RouteForest& forest,
                              std::span<const trade::ForestRoute> block) {
  const std::int64_t first_key = row_key(run_, rows_);
  rows_ += std::ssize(block);
  // The partners' lists lie all over memory, and arrive before the routes are noted.
  for (const trade::ForestRoute& route : block)
    __builtin_prefetch(&routes_by_world_[route.partner]);
  encoder_.encode(forest, block);
  routes_.append(first_key, block.size(), [&](Statement& insert, std::size_t row) {
    const trade::ForestRoute& route = block[row];
    StoredPayloadId& payload = numbers_[route.payload];
    if (!payload.valid()) payload = number_of(forest.payloads[route.payload]);
    bind_all(insert, route.origin, route.partner, payload, route.parsecs, route.cost);
    insert.bind_no_copy(encoder_.c_path(row));
  });
  add_block_.run(first_key, std::ssize(block), Blob{encoder_.worlds().bytes()});
}

RouteWriter::StoredPayloadId RouteWriter::number_of(const Payload& payload) {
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
