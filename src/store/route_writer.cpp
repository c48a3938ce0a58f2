#include "store/route_writer.hpp"

#include <algorithm>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

/// Routes in a row share most of their worlds, so one list of worlds indexes a block of them for a
/// few bytes a route. Smaller blocks take more space; larger ones make queries read more in vain.
constexpr std::size_t routes_per_block = 256;

}  // namespace

RouteWriter::RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy,
                         const std::vector<Cargo>& cargoes)
    : run_(run),
      encoder_(galaxy),
      routes_(connection, "route_rows", 6),
      add_cargo_(connection, "INSERT INTO cargo_rows VALUES (?, ?, ?, ?, ?)"),
      add_block_(connection, "INSERT INTO block_rows VALUES (?, ?, ?)"),
      routes_by_world_(galaxy.worlds().size()) {
  for (const Cargo& cargo : cargoes) cargoes_.emplace(cargo, cargoes_.size());
}

void RouteWriter::write(const trade::RouteForest& forest) {
  if (count_ + std::ssize(forest.routes) > rows_per_owner) {
    throw Error("a run cannot store more than a billion routes; raise --min-btn");
  }
  numbers_.assign(forest.cargoes.size(), {});
  const std::span routes(forest.routes);
  for (std::size_t first = 0; first < routes.size(); first += routes_per_block) {
    write_block(forest, routes.subspan(first, std::min(routes.size() - first, routes_per_block)));
  }
}

void RouteWriter::note(WorldId origin, WorldId partner) {
  const RouteId id{count_++};
  routes_by_world_[origin].push_back(id);
  routes_by_world_[partner].push_back(id);
}

void RouteWriter::write_block(const trade::RouteForest& forest,
                              std::span<const trade::ForestRoute> block) {
  const std::int64_t first_key = row_key(run_, count_);
  // The partners' lists lie all over memory, and arrive while the block is encoded.
  for (const trade::ForestRoute& route : block)
    __builtin_prefetch(&routes_by_world_[route.partner]);
  encoder_.encode(forest, block);
  for (const trade::ForestRoute& route : block) note(route.origin, route.partner);
  routes_.append(first_key, block.size(), [&](Statement& insert, std::size_t row) {
    const trade::ForestRoute& route = block[row];
    StoredCargoId& cargo = numbers_[route.cargo];
    if (!cargo.valid()) cargo = number_of(forest.cargoes[route.cargo]);
    bind_all(insert, route.origin, route.partner, cargo, route.parsecs, route.cost);
    insert.lend(encoder_.path(row));
  });
  add_block_.run(first_key, std::ssize(block), Blob{encoder_.worlds().bytes()});
}

RouteWriter::StoredCargoId RouteWriter::number_of(const Cargo& cargo) {
  const auto [entry, is_new] = cargoes_.try_emplace(cargo, cargoes_.size());
  if (is_new) {
    add_cargo_.run(row_key(run_, entry->second.value), cargo.btn, cargo.traffic.credits,
                   cargo.traffic.passengers, cargo.traffic.tons);
  }
  return entry->second;
}

std::size_t RouteWriter::CargoHash::operator()(const Cargo& cargo) const noexcept {
  const auto passengers = static_cast<std::size_t>(cargo.traffic.passengers);
  return (((passengers * 31) + cargo.traffic.tons) * 31) + cargo.btn;
}

}  // namespace starlane::store
