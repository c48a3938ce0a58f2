#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/hex/hex.hpp"
#include "trading/rules/carriage.hpp"

/// Speculative cargo: its prices, and the voyages and circuits that make the most of them.
namespace starlane::market {

using trading::Credits;

/// One rule set. The members mirror the settings under `[market.t5]`, in data/defaults/market.toml.
struct Rules {
  /// A world's codes are kept as the bits of one word.
  static constexpr std::size_t most_codes = 64;

  /// All that the rules say of one trade code.
  struct Code {
    std::vector<std::string> words;  ///< Its own, and those that count as it.
    Credits cost;
    /// The codes of a market that raise and lower the price of cargo from a world with this one.
    std::uint64_t raised_by = 0;
    std::uint64_t lowered_by = 0;
  };

  struct Starport {
    char letter = 0;
    Credits cost;
  };

  std::string name;
  Credits cost;
  Credits cost_a_tech_level;
  Credits price;
  Credits price_a_match;
  int percent_a_tech_level = 0;
  std::vector<Code> codes;  ///< Bit i stands for `codes[i]`.
  std::vector<Starport> starports;
};

/// The rule set under which a ship does not speculate, but carries for others.
inline constexpr std::string_view carrier_rules = "cepheus";

/// What a ship earns under that rule set.
struct Carrier {
  trading::Room room;
  /// The mean income of a jump, by the starport that it leaves and then as `Carriage::fares`.
  std::map<char, std::vector<Credits>> incomes;
};

/// How a trader does business, and what counts as profit.
struct Terms {
  Rules rules;
  Credits freight;                   ///< A ton a jump.
  std::int64_t hold = 0;             ///< Tons.
  bool gross = false;                ///< Leave out fuel, berthing and running costs.
  std::int64_t effort = 0;           ///< The most steps of the search for the best circuit.
  std::optional<Carrier> carrier{};  ///< If there is one, only the name of the `rules` counts.
  /// Whether anything is on offer for a carrier's jump between two worlds. If empty, it always is.
  std::function<bool(Hex from, Hex to)> may_carry{};
};

/// Hears how many of how many steps are over. It may throw to stop the search, or be empty.
using Progress = std::function<void(std::int64_t done, std::int64_t total)>;

}  // namespace starlane::market
