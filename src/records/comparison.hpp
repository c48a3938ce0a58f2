#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "records/gazetteer.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::records {

/// One thing in two runs. A run that lacks it has a default `T`.
template <class T>
struct Change {
  T before{};
  T after{};
};

struct WorldChange : Change<trade::WorldTrade> {
  Change<bool> exists;
  bool edited = false;  ///< It is in both galaxies, with different data.
};

/// The credits that pass between two worlds: over their link, or on their route.
struct FlowChange : Change<std::int64_t> {
  WorldId a;  ///< Before `b` in world order.
  WorldId b;
  Change<std::int64_t> routes;
};

/// Worlds are matched by their place, so the galaxies need not be the same.
/// If either galaxy is abridged, extensions are no edit and are left out of `edits`.
struct Comparison {
  Gazetteer gazetteer;  ///< Of the worlds in either run. All ids refer to it.
  IdVector<WorldId, WorldChange> worlds;
  std::map<WorldId, Change<World>> edits;  ///< Both versions of each world that is `edited`.
  std::vector<FlowChange> links;  ///< Those whose credits or routes differ, by `a` and then `b`.
  std::vector<FlowChange> pairs;  ///< Likewise.
};

/// Pairs take most of a comparison's time and memory.
enum class Pairs { compared, left_out };

}  // namespace starlane::records
