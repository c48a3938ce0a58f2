#include "trade/accounts/payloads.hpp"

#include <cassert>

namespace starlane::trade {

PayloadId Payloads::number_of(int btn, int draw, Parsecs travelled) {
  const Case key{btn, draw, gravity_->tons_penalty(travelled)};
  if (const auto known = numbers_.find(key); known != numbers_.end()) {
    assert(all_[known->second].traffic == gravity_->traffic(btn, draw, travelled));
    return known->second;
  }
  all_.push_back({btn, gravity_->traffic(btn, draw, travelled)});
  return numbers_[key] = PayloadId{all_.size() - 1};
}

}  // namespace starlane::trade
