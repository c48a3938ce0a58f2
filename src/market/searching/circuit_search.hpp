#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "market/circuits.hpp"
#include "market/searching/homeward_bounds.hpp"
#include "market/searching/variety.hpp"

namespace starlane::market {

/// Branch and bound over the paths that leave a home. A path is extended, the most promising jump
/// first, only while `HomewardBounds` leave it a chance to beat the best circuit so far.
///
/// It searches the circuits of 2 jumps, then those of 3, and so on. No step depends on the greatest
/// length, so a search with a larger limit first does all that one with a smaller limit does.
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
    int proven_jumps = 1;          ///< No circuit of up to so many jumps is better.
    Cutoff cutoff = Cutoff::none;  ///< What kept it from the longer ones.
  };

  /// The arguments must outlive this. `progress` hears the steps of the current call of `next`.
  CircuitSearch(const CargoGraph& graph, int most_jumps, const Progress& progress,
                Cancellation& cancellation);

  /// The best circuit that differs from all that it has given, or the best that `effort` steps
  /// find.
  Found next(std::int64_t effort);

  /// Of all calls. A step looks at one jump for one length of circuit.
  std::int64_t steps() const { return steps_; }

 private:
  struct Home {
    SiteId site;
    Credits best_gain;  ///< No jump of a circuit that is looked for from here gains more.
    /// By length, where known: no circuit still to be found from here beats it.
    std::map<int, Rate> ceilings;
  };

  struct Branch {
    const CargoGraph::Arc* arc = nullptr;
    Rate bound;
  };

  void list_homes();
  void search_homes();
  void search_from(Home& home);
  /// `walk_` has gained `gains`, and arrived with at most `fuel`.
  void extend(Credits gains, Parsecs fuel);
  /// Lists the jumps that leave a way home, the most promising first.
  void branch_out(Credits gains, Parsecs range, std::vector<Branch>& branches);
  /// Takes the last jump home, if there is one within `range`.
  void jump_home(Credits gains, Parsecs range);
  void close(Credits gains);
  void enter(SiteId site);
  void leave();
  /// False once the search for the current circuit is cut off.
  bool may_go_on();

  const CargoGraph& graph_;
  int most_jumps_;
  const Progress& progress_;
  Cancellation& cancellation_;
  std::vector<Home> homes_;
  /// A circuit from one site may call at another only if that has no lower rank.
  IdVector<SiteId, std::size_t> ranks_;
  HomewardBounds bounds_;
  Variety variety_;

  int jumps_ = 0;  ///< The length of the circuits that are being searched.
  std::vector<SiteId> walk_;
  IdVector<SiteId, bool> called_at_;           ///< The worlds of `walk_`.
  std::vector<std::vector<Branch>> branches_;  ///< From each of its stops.
  Found best_;
  std::int64_t steps_ = 0;
  std::int64_t first_step_ = 0;  ///< Of the current call of `next`,
  std::int64_t last_step_ = 0;   ///< and where its effort ends.
  std::int64_t next_report_ = 0;
};

}  // namespace starlane::market
