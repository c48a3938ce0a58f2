#pragma once

#include <cstddef>
#include <unordered_map>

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
  struct Case {
    int btn;
    int draw;
    int tons_penalty;
    friend bool operator==(const Case&, const Case&) = default;
  };

  struct Hash {
    std::size_t operator()(const Case& key) const noexcept {
      return static_cast<unsigned>((((key.tons_penalty * 31) + key.draw) * 31) + key.btn);
    }
  };

  const Gravity* gravity_;
  std::unordered_map<Case, PayloadId, Hash> numbers_;
  IdVector<PayloadId, Payload> all_;
};

}  // namespace starlane::trade
