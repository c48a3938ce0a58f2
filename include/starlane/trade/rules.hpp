#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "starlane/base/units.hpp"

namespace starlane::trade {

using Codes = std::vector<std::string>;

/// The trade model. Start from `default_rules()` in <starlane/settings/rules.hpp>; the members
/// mirror the settings under `[trade]`, which `starlane config` explains.
struct Rules {
  int min_btn = 0;
  Parsecs max_jump;
  int route_reuse = 0;

  struct Closed {
    std::string zones;
    Codes codes;
  } closed;

  struct Wtn {
    /// (times × w + plus) / divide, rounded down.
    struct Formula {
      int times = 1;
      int plus = 0;
      int divide = 1;
    };
    int at_tech_level_zero = 0;
    std::vector<int> tech_level_steps;
    std::map<char, std::vector<Formula>> starports;  ///< The least formula counts.
  } wtn;

  struct Importance {
    std::string good_starports;
    std::string poor_starports;
    std::vector<int> tech_level_steps;
    int low_tech_level = 0;
    int high_population = 0;
    int low_population = 0;
    Codes codes;
    Codes bases;
  } importance;

  struct Allies {
    Codes unaligned;
    std::map<std::string, Codes> families;
  } allies;

  struct Links {
    std::vector<int> points;  ///< For 1, 2, 3, … parsecs.
    int border_points = 0;
    std::vector<std::string> poor_starports;
    int poor_starport_points = 0;
    int station_points = 0;
    Cost point_cost;
    Cost parsec_floor;
    int settle_ratio = 0;
  } links;

  struct Btn {
    /// A bonus where one world has any of `supply` and the other any of `demand`.
    struct Market {
      Codes supply;
      Codes demand;
      int bonus = 0;
    };
    int not_allied = 0;
    int wild = 0;
    Codes wild_allegiances;
    std::map<std::string, Market> markets;
    std::vector<int> distance_steps;
    int cap_times = 0;
    int cap_plus = 0;
    std::vector<int> reach;  ///< Parsecs for WTN 0, 1, 2, …; the last holds for all above.
  } btn;

  struct Cargo {
    /// Passengers' draw of a world with any of `codes`, unless it has any of `unless`.
    struct Draw {
      Codes codes;
      Codes unless;
      int bonus = 0;
    };
    std::vector<std::int64_t> amounts;  ///< Of one decade; each further decade is ten times it.
    int tons_offset = 0;
    std::vector<int> tons_distance_steps;
    int passengers_offset = 0;
    std::map<std::string, Draw> draws;
  } cargo;
};

}  // namespace starlane::trade
