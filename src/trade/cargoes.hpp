#pragma once

#include <cstddef>
#include <unordered_map>

#include "trade/gravity.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Numbers what routes carry. A run meets only some hundred cases, so each is worked out once.
class Cargoes {
 public:
  /// `gravity` must outlive this.
  explicit Cargoes(const Gravity& gravity) : gravity_(&gravity) { numbers_.max_load_factor(0.25F); }

  /// Throws `Error` on overflow.
  CargoId between(const Trader& a, const Trader& b, int btn, Parsecs travelled) {
    const Case terms{btn, a.draw + b.draw, gravity_->tons_penalty(travelled)};
    if (const auto known = numbers_.find(terms); known != numbers_.end()) return known->second;
    all_.push_back({btn, gravity_->traffic(a, b, btn, travelled)});
    return numbers_[terms] = CargoId{all_.size() - 1};
  }

  /// Different cases may carry the same.
  const IdVector<CargoId, Cargo>& all() const { return all_; }

 private:
  /// All that `Gravity::traffic` depends on.
  struct Case {
    int btn = 0;
    int draw = 0;
    int tons_penalty = 0;
    friend bool operator==(const Case&, const Case&) = default;
  };

  struct CaseHash {
    std::size_t operator()(const Case& terms) const noexcept {
      return (((static_cast<std::size_t>(terms.tons_penalty) * 31) + terms.btn) * 7) + terms.draw;
    }
  };

  const Gravity* gravity_;
  std::unordered_map<Case, CargoId, CaseHash> numbers_;
  IdVector<CargoId, Cargo> all_;
};

}  // namespace starlane::trade
