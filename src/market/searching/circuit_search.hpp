#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "market/searching/homeward_bounds.hpp"
#include "market/searching/variety.hpp"

namespace starlane::market {

/// Branch and bound over the paths that leave a home. A path is extended, the most promising jump
/// first, only while `HomewardBounds` leave it a chance to beat the best circuit so far.
///
/// If the graph has a call, that is the only home. Otherwise every world is one, in the order of
/// the best jump from it. A circuit is then looked for only from the first of its worlds in that
/// order, so no jump of it gains more than the best from home, and most homes are never searched.
/// A tank makes the profit depend on where a circuit starts, so each start is tried as it closes.
class CircuitSearch {
 public:
  struct Found {
    std::vector<SiteId> walk;  ///< From home to home; empty if there is no further circuit.
    Rate rate;
    bool proven = true;  ///< False if the effort ran out, so that it is only the best so far.
  };

  /// `graph` and `progress` must outlive this. All calls of `next` share the `effort`.
  CircuitSearch(const CargoGraph& graph, int most_jumps, std::int64_t effort,
                const Progress& progress);

  /// The best circuit that differs from all that it has given.
  Found next();

  /// A step looks at one jump for one length of circuit.
  std::int64_t steps() const { return steps_; }

 private:
  struct Home {
    SiteId site;
    std::optional<Rate> ceiling;  ///< If known: no circuit still to be found from it beats this.
  };

  struct Branch {
    const CargoGraph::Arc* arc = nullptr;
    Rate bound;
  };

  void list_homes();
  void search_from(Home& home);
  /// `walk_` has gained `gains`, and arrived with at most `fuel`.
  void extend(Credits gains, Parsecs fuel);
  /// Closes the circuit if one jump can, and lists the other jumps with their bounds.
  void branch_out(Credits gains, Parsecs range, std::vector<Branch>& branches);
  void close(Credits gains);
  void enter(SiteId site);
  void leave();
  /// False, from then on, once the effort has run out.
  bool may_go_on();

  const CargoGraph& graph_;
  int most_jumps_;
  std::int64_t effort_;
  const Progress& progress_;
  std::vector<Home> homes_;
  /// A circuit from one site may call at another only if that has no lower rank.
  IdVector<SiteId, std::size_t> ranks_;
  HomewardBounds bounds_;
  Variety variety_;

  std::vector<SiteId> walk_;
  IdVector<SiteId, bool> called_at_;           ///< The worlds of `walk_`.
  std::vector<std::vector<Branch>> branches_;  ///< From each of its stops.
  Found best_;
  std::int64_t steps_ = 0;
  std::int64_t next_report_ = 0;
};

}  // namespace starlane::market
