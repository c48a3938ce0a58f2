#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trading/book.hpp"
#include "trading/week/roller.hpp"

namespace starlane::trading {

/// One ship's call at a port.
struct Call {
  dice::Seed seed;
  calendar::Week week;
  Brokerage brokerage;
  bool black_market = false;
  std::vector<GivenRoll> given;
};

/// A world within a jump of the port.
struct Neighbour {
  Hex hex;
  std::string name;     ///< By which its rolls go, so no other neighbour has it.
  bool trades = false;  ///< With the port: it has people and is open, and no barrier is between.
};

/// This week's price of a ton, with any broker's fee.
struct Price {
  Credits a_ton;
  int percent = 0;  ///< Of the base price, before that fee.
};

struct Lot {
  GoodId good;
  Tons tons;
  Price price;
};

/// What waits to go to one neighbour.
struct Offer {
  Payloads payloads;
  bool has_mail = false;  ///< For a ship with a contract.
};

struct PortWeek {
  Broker broker;
  std::vector<Lot> lots;  ///< In the order of the book. Two of one good have the same price.
  int invented_lots = 0;  ///< Cargoes for the referee to invent.
  /// What buyers pay. None for contraband outside the black market, and where nobody trades.
  IdVector<GoodId, std::optional<Price>> selling;
  std::vector<Offer> offers;  ///< One for each neighbour.
  std::vector<Roll> rolls;
  /// The given rolls that belong to some weeks, but not to this one.
  std::vector<std::string> idle_rolls;
};

/// A port that is not open offers nothing. Throws `Error` for a given roll that no week has, or
/// that the dice cannot show.
PortWeek port_week(const Book& book, const World& port, bool is_open,
                   const std::vector<Neighbour>& neighbours, const Call& call);

}  // namespace starlane::trading
