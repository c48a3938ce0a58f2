#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane::formats {

struct ListedStation {
  std::string sector;
  LocalHex hex;
  int line = 0;
};

/// PyRoute's list of deep-space stations: lines such as "Reft,0618", perhaps under "Sector,Hex".
/// Empty if `text` is anything else.
std::vector<ListedStation> read_station_list(std::string_view text);

}  // namespace starlane::formats
