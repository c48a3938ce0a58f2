#pragma once

#include <cstdint>

#include "market/terms.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::market {

/// All that prices depend on at one world. The default is that of an empty hex.
struct Market {
  bool trades = false;      ///< False if its population digit is 0.
  std::uint64_t codes = 0;  ///< Bit i stands for `Rules::codes[i]`.
  int tech_level = 0;
  Credits cost;  ///< Of a ton of its own cargo.
  char starport = 0;
  Hex hex;
};

Market market_of(const Rules& rules, const World& world);

/// A ton bought at one market and sold at another.
struct Quote {
  Credits cost;
  Credits price;

  Credits margin() const { return price - cost; }
};

/// A market that does not trade pays 0. Its own cargo has a quote, though there is none to be had.
Quote quote_for(const Rules& rules, const Market& source, const Market& buyer);

enum class Cargo { none, freight, speculative };

/// What fills the hold for one jump. The figures are for a ton; freight costs nothing.
struct Load : Quote {
  Cargo cargo = Cargo::none;
};

/// The one that earns most. Where they tie it is freight, which risks nothing.
Load best_load(const Terms& terms, const Market& from, const Market& to);

/// What one jump earns the whole ship: by that load, or as a carrier.
struct Earnings {
  Cargo cargo = Cargo::none;
  Credits bought;
  Credits sold;

  Credits gross() const { return sold - bought; }
};

/// Throws `Error` if a figure is more than 64 bits hold.
Earnings earnings_of(const Terms& terms, const Market& from, const Market& to);

/// Throws `Error` if that is more than 64 bits hold.
Credits for_the_hold(const Terms& terms, Credits a_ton);

}  // namespace starlane::market
