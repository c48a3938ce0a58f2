#include "territory/redrawing.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <utility>

#include "hex/outline_walk.hpp"
#include "territory/border_looks.hpp"
#include "territory/transfers.hpp"

namespace starlane::territory {
namespace {

bool touch(const std::set<Hex>& few, const std::set<Hex>& many) {
  return std::ranges::any_of(few, [&](Hex hex) {
    return std::ranges::any_of(neighbours(hex), [&](Hex next) { return many.contains(next); });
  });
}

/// Applies the transfers to the holdings of one sector.
class SectorRedrawing {
 public:
  SectorRedrawing(const Chart& chart, const Transfers& transfers, SectorPosition sector)
      : chart_(chart),
        transfers_(transfers),
        sector_(sector),
        charted_(chart.holdings(sector)),
        holdings_(charted_) {}

  /// Nothing if no border moves.
  std::optional<std::vector<Holding>> redraw() && {
    give_up_losses();
    for (auto& [polity, hexes] : gains()) {
      for (const std::set<Hex>& piece : pieces_of(std::move(hexes))) take_in(polity, piece);
    }
    if (holdings_ == charted_) return std::nullopt;
    cut_out_grown_enclaves();
    std::vector<Holding> redrawn;
    for (std::size_t at = 0; at < holdings_.size(); ++at) {
      const bool is_new = at >= charted_.size();
      if (!is_new && holdings_[at] == charted_[at]) {
        redrawn.push_back(charted_[at]);
      } else {
        std::ranges::move(outlined(holdings_[at], is_new ? nullptr : &charted_[at]),
                          std::back_inserter(redrawn));
      }
    }
    for (const Holding& holding : holdings_) {
      if (std::ranges::count(charted_, holding.polity, &Holding::polity) == 0)
        name_newcomer(holding.polity, redrawn, sector_, chart_.polities());
    }
    return redrawn;
  }

 private:
  bool is_home(Hex hex) const { return sector_position(hex) == sector_; }

  bool has(const Polity& polity, Hex hex) const {
    return std::ranges::any_of(holdings_, [&](const Holding& holding) {
      return holding.polity == polity && holding.hexes.contains(hex);
    });
  }

  void give_up_losses() {
    for (Holding& holding : holdings_) {
      std::erase_if(holding.hexes, [&](Hex hex) {
        const auto transfer = transfers_.find(hex);
        return transfer != transfers_.end() && transfer->second != holding.polity;
      });
    }
  }

  /// Whether the polity has a hex of another sector.
  bool has_abroad(const Polity& polity, Hex hex) const {
    if (transfers_.contains(hex)) return transfers_.at(hex) == polity;
    if (chart_.covers(hex)) return chart_.encloses(polity, hex);
    const Polity* world = chart_.world_at(hex);
    return world != nullptr && *world == polity;
  }

  /// With the hexes just beyond the edge where the polity goes on, so that no line is drawn there.
  std::map<Polity, std::set<Hex>> gains() const {
    std::map<Polity, std::set<Hex>> gains;
    for (const auto& [hex, polity] : transfers_) {
      if (polity.empty()) continue;
      if (is_home(hex) && !has(polity, hex)) gains[polity].insert(hex);
      for (const Hex next : neighbours(hex)) {
        if (is_home(hex) == is_home(next)) continue;
        const Hex inside = is_home(hex) ? hex : next;
        const Hex outside = is_home(hex) ? next : hex;
        if ((inside == hex || has(polity, inside)) && has_abroad(polity, outside) &&
            !has(polity, outside)) {
          gains[polity].insert(outside);
        }
      }
    }
    return gains;
  }

  /// The piece joins the borders of its polity that it touches, or else gets one of its own.
  void take_in(const Polity& polity, const std::set<Hex>& piece) {
    std::vector<Holding*> touched;
    for (Holding& holding : holdings_) {
      if (holding.polity == polity && touch(piece, holding.hexes)) touched.push_back(&holding);
    }
    const std::string code = code_among(piece, polity);
    if (touched.empty()) {
      holdings_.push_back({new_border(polity, code, sector_, chart_), polity, piece});
      return;
    }
    Holding& taker = **std::ranges::max_element(touched, {}, [&](const Holding* holding) {
      return std::pair(holding->border.allegiance == code, holding->hexes.size());
    });
    taker.hexes.insert(piece.begin(), piece.end());
    // The authors' lines between provinces stay.
    for (Holding* other : touched) {
      if (other == &taker || other->border.allegiance != taker.border.allegiance) continue;
      taker.hexes.merge(std::exchange(other->hexes, {}));
      if (!is_labelled(taker.border)) taker.border = other->border;
    }
  }

  /// The allegiance of the polity's first world there, or else the polity itself.
  std::string code_among(const std::set<Hex>& hexes, const Polity& polity) const {
    for (const Hex hex : hexes) {
      const auto id = chart_.galaxy().world_at(hex);
      if (id && *chart_.world_at(hex) == polity) return chart_.galaxy().worlds()[*id].allegiance;
    }
    return polity;
  }

  /// An enclave lies on top of the border around it. If that were cut only where the enclave grew,
  /// its line would run through the enclave.
  void cut_out_grown_enclaves() {
    for (std::size_t inner = 0; inner < charted_.size(); ++inner) {
      const Holding& enclave = charted_[inner];
      if (std::ranges::includes(enclave.hexes, holdings_[inner].hexes)) continue;
      for (std::size_t outer = 0; outer < charted_.size(); ++outer) {
        const Holding& around = charted_[outer];
        if (around.polity == enclave.polity || around.hexes == enclave.hexes ||
            !std::ranges::includes(around.hexes, enclave.hexes)) {
          continue;
        }
        for (const Hex hex : holdings_[inner].hexes) holdings_[outer].hexes.erase(hex);
      }
    }
  }

  /// One holding for each piece that lies in the sector. One of them keeps the label.
  std::vector<Holding> outlined(const Holding& moved, const Holding* charted) const {
    std::vector<Holding> pieces;
    for (std::set<Hex>& hexes : pieces_of(moved.hexes)) {
      if (std::ranges::none_of(hexes, [&](Hex hex) { return is_home(hex); })) continue;
      Holding& piece = pieces.emplace_back(Holding{moved.border, moved.polity, std::move(hexes)});
      piece.border.path = walks_around(piece.hexes).front();
    }
    // Authors also set a label beside its border, and there it stays.
    const Hex label = moved.border.label_hex;
    const bool is_beside = charted != nullptr && !charted->hexes.contains(label);
    keep_one_label(pieces, sector_, is_beside && !transfers_.contains(label));
    return pieces;
  }

  const Chart& chart_;
  const Transfers& transfers_;
  SectorPosition sector_;
  const std::vector<Holding>& charted_;
  std::vector<Holding> holdings_;  ///< Those of `charted_` as they move, and then the new ones.
};

}  // namespace

RedrawnBorders redrawn_borders(const Galaxy& galaxy, const Polities& polities,
                               const std::set<Hex>& realigned) {
  const Chart chart(galaxy, polities, realigned);
  const Transfers transfers = transfers_in(chart);
  std::set<SectorPosition> reached;
  for (const auto& [hex, polity] : transfers) {
    for (const Hex next : neighbours(hex)) reached.insert(sector_position(next));
  }
  RedrawnBorders redrawn;
  for (const SectorPosition sector : reached) {
    if (chart.holdings(sector).empty()) continue;
    if (auto holdings = SectorRedrawing(chart, transfers, sector).redraw())
      redrawn.emplace(sector, std::move(*holdings));
  }
  return redrawn;
}

}  // namespace starlane::territory
