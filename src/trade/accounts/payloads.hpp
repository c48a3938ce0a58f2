#pragma once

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
  PayloadId number_of(int btn, int draw, Parsecs travelled);

  /// Different cases may carry the same.
  const IdVector<PayloadId, Payload>& all() const { return all_; }

 private:
  using Case = std::tuple<int, int, int>;  ///< The BTN, the draw and the penalty on tons.

  const Gravity* gravity_;
  std::map<Case, PayloadId> numbers_;
  IdVector<PayloadId, Payload> all_;
};

}  // namespace starlane::trade
