#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "campaign/queries/figures.hpp"
#include "wiki/statistics/census.hpp"

namespace starlane::wiki {

/// The worlds by one of their traits, such as their starport.
struct ProfileTable {
  struct Row {
    std::string value;
    campaign::FigureSums sums;
  };
  std::string_view trait;
  std::vector<Row> rows;  ///< By value.
};

/// For the eight parts of the UWP, importance, resources, port size and the primary star.
std::vector<ProfileTable> profile_tables(const AllWorldFacts& worlds);

}  // namespace starlane::wiki
