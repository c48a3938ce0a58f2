#pragma once

#include <map>
#include <string>
#include <vector>

#include "trade/economy.hpp"

namespace starlane::trade {

enum class NegativeEfficiency { discount, as_written };

/// The settings under `[figures]`, which `starlane config` explains, and the economy below them.
struct FigureRules {
  Economy economy;
  NegativeEfficiency negative_efficiency = NegativeEfficiency::discount;
  int taxpayers_a_shipyard_ton = 1;

  struct Tax {
    std::vector<int> governments;
    int unknown = 0;
    int other = 0;
  } tax;

  struct Navy {
    std::vector<int> income;
    int share_percent = 0;
    int access_tech_level = 0;
    int access_points_a_level = 0;
    std::map<char, int> access;
    std::vector<Economy::Factor> factors;
  } navy;

  struct Army {
    int first_population = 0;
    std::vector<int> breathable_atmospheres;
    std::map<int, std::vector<int>> battalions;  ///< By the least tech level; there is a row 0.
  } army;

  struct Habitability {
    int best = 0;
    std::vector<int> hostile_atmospheres;
    std::vector<int> size;
    std::vector<int> hydrographics;
    std::vector<int> atmosphere;
  } habitability;

  struct Port {
    int own_trade_per_mille = 0;
    int through_trade_per_mille = 0;
    int own_passenger = 0;
    int through_passenger = 0;
    int budget_a_worker = 1;
  } port;

  struct Owners {
    int government = 0;
    std::string starports;
    int min_tech_level = 0;
    int min_population = 0;
    int candidates = 0;
  } owners;
};

}  // namespace starlane::trade
