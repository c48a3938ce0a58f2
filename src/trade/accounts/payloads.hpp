#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <tuple>

#include "trade/model/gravity.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Numbers what routes carry. A run meets only some hundred cases, so each is worked out once.
class Payloads {
 public:
  /// `gravity` must outlive this.
  explicit Payloads(const Gravity& gravity) : gravity_(&gravity) {}

  /// For what `Gravity::traffic` gives, and throws as that does.
  PayloadId number_of(int btn, int draw, Parsecs travelled) {
    const int penalty = gravity_->tons_penalty(travelled);
    Known& recent =
        recent_[static_cast<std::size_t>((((penalty * 8) + draw) * 19) + btn) % recent_.size()];
    if (recent.number.valid() && recent.key == Key{btn, draw, penalty}) [[likely]]
      return recent.number;
    recent.key = {btn, draw, penalty};
    return recent.number = look_up(recent.key, travelled);
  }

  /// Different cases may carry the same.
  const IdVector<PayloadId, Payload>& all() const { return all_; }

 private:
  using Key = std::tuple<int, int, int>;  ///< The BTN, the draw and the penalty on tons.

  struct Known {
    Key key;
    PayloadId number;
  };

  PayloadId look_up(Key key, Parsecs travelled);

  const Gravity* gravity_;
  std::array<Known, 1024> recent_;
  std::map<Key, PayloadId> numbers_;
  IdVector<PayloadId, Payload> all_;
};

}  // namespace starlane::trade
