#include "trade/accounts/payloads.hpp"

namespace starlane::trade {

[[gnu::noinline]] PayloadId Payloads::look_up(Key key, Parsecs travelled) {
  if (const auto known = numbers_.find(key); known != numbers_.end()) return known->second;
  const auto [btn, draw, penalty] = key;
  all_.push_back({btn, gravity_->traffic(btn, draw, travelled)});
  return numbers_[key] = PayloadId{all_.size() - 1};
}

}  // namespace starlane::trade
