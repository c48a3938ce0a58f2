#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "campaign/runs/access.hpp"

namespace starlane::traffic {
class Shipping;
}

namespace starlane::campaign {

/// The galaxy that ships travel in, from a run or from files, with all that a journey asks of it.
/// It never changes, so threads may share it.
class TravelGalaxy {
 public:
  /// Gives a run's ships when they are first needed. Several threads may call it at once.
  using ShippingSource = std::function<const traffic::Shipping&()>;

  /// What these are given must outlive them. Anomalies become worlds if `with_anomalies`.
  TravelGalaxy(const Campaign& campaign, const Run& run, bool with_anomalies,
               ShippingSource shipping = {});
  TravelGalaxy(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies);
  TravelGalaxy(const TravelGalaxy&) = delete;
  TravelGalaxy& operator=(const TravelGalaxy&) = delete;

  const Galaxy& galaxy() const { return widened_ ? *widened_ : given_; }
  const PolityLore& lore() const { return lore_; }
  /// None if the galaxy came from files, and 0 if the run is not stored.
  std::optional<RunId> run() const { return run_; }

  /// Whether the world there is closed to trade, by the rules or by the user.
  bool is_closed(Hex hex) const;
  /// The links that the run's scenario has cut.
  const std::vector<std::pair<Hex, Hex>>& cuts() const { return cuts_; }

  /// Null if it was given none, as for a galaxy from files. Its worlds are without the anomalies.
  const traffic::Shipping* shipping() const { return shipping_ ? &shipping_() : nullptr; }

 private:
  TravelGalaxy(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies,
               const trade::Rules& rules);

  const Galaxy& given_;
  std::optional<Galaxy> widened_;
  PolityLore lore_;
  trade::Rules::Closed closing_rules_;
  std::optional<RunId> run_;
  std::vector<WorldId> closed_by_user_;  ///< Of `given_`, ascending.
  ShippingSource shipping_;
  std::vector<std::pair<Hex, Hex>> cuts_;
};

}  // namespace starlane::campaign
