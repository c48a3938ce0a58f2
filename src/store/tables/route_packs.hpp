#pragma once

#include <cstddef>
#include <cstdint>

#include "store/encoding/route_pack.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

class PackWriter {
 public:
  explicit PackWriter(Connection& connection);

  /// `key` is that of its first route.
  void write(std::int64_t key, RoutePack& pack);

 private:
  Statement insert_;
};

/// Reads routes from `route_packs`, or from `route_rows`, where earlier versions left them.
class PackReader {
 public:
  explicit PackReader(Connection& connection);

  /// Fills `pack` with the route of `key` and its neighbours, and returns the key of the first.
  /// The caller expects to read `wanted` routes from that one on.
  std::int64_t read(std::int64_t key, std::int64_t wanted, RoutePack& pack);

 private:
  void read_single_rows(std::int64_t key, std::int64_t wanted, RoutePack& pack);

  Connection* connection_;
  Statement pack_up_to_;
  Statement rows_from_;
};

}  // namespace starlane::store
