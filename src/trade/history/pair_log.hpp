#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <vector>

#include "search/graph/ids.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::trade {

/// What became of a pair. Its cost is rounded up by at most a 512th, to fit a small float:
///
///         15     14      10 9         0
///     +--------+-----------+-----------+
///     | route? |   shift   | mantissa  |
///     +--------+-----------+-----------+
struct PairOutcome {
  static constexpr int mantissa_bits = 10;
  static constexpr unsigned mantissa_mask = (1U << mantissa_bits) - 1;
  static constexpr unsigned beyond_measure = 0x7fff;

  static PairOutcome of(Cost cost, bool is_route) {
    assert(cost > Cost{0});
    const auto exact = static_cast<std::uint64_t>(cost.value);
    const auto shift = static_cast<std::uint64_t>(std::bit_width(exact >> mantissa_bits));
    const auto code =
        std::min<std::uint64_t>((shift << mantissa_bits) | (exact >> shift), beyond_measure);
    return {static_cast<std::uint16_t>(code | (is_route ? beyond_measure + 1 : 0))};
  }

  /// Otherwise the pair was too long.
  bool is_route() const { return bits > beyond_measure; }

  /// Its path cost no more.
  Cost most_cost() const {
    const unsigned code = bits & beyond_measure;
    if (code == beyond_measure) return search::infinite_cost;
    return Cost{((std::int64_t{code & mantissa_mask} + 1) << (code >> mantissa_bits)) - 1};
  }

  friend bool operator==(PairOutcome, PairOutcome) = default;

  std::uint16_t bits = 0;
};

/// A route made a link cheaper. The rules say by how much.
struct Discount {
  std::uint32_t pair = 0;  ///< The place of its outcome.
  search::LinkId link;
  friend bool operator==(Discount, Discount) = default;
};

/// All that a later run must know of consecutive pairs to pass over them, without reading a path.
/// It names no pair: the run's galaxy and rules give them again, in order.
struct PairLog {
  std::vector<PairOutcome> outcomes;
  std::vector<Discount> discounts;  ///< In order.

  /// The place of the outcome that is added next.
  std::uint32_t next_pair() const { return static_cast<std::uint32_t>(outcomes.size()); }

  friend bool operator==(const PairLog&, const PairLog&) = default;
};

/// Links that fall more slowly would make the pair log larger than the routes. And as few of them
/// settle, a change would soon spread everywhere.
inline bool keeps_pair_log(const Rules& rules) { return rules.route_reuse <= 50; }

}  // namespace starlane::trade
