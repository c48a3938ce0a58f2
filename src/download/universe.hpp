#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/sector.hpp"

namespace starlane::download {

/// A sector that the server has.
struct RemoteSector {
  Sector sector;  ///< Only its position, names and abbreviation.
  /// Of its files. It is the same whichever other sectors are asked for.
  std::string stem;
};

/// The sectors between two opposite corners, which are included.
struct SectorBlock {
  SectorPosition corner;
  SectorPosition opposite;
};

/// "X1,Y1,X2,Y2". Throws `Error`.
SectorBlock parse_area(std::string_view text);

/// The server's list of sectors, by position. Throws `Error` if `json` is no such list.
std::vector<RemoteSector> read_universe(std::string_view json);

/// The codes in the server's list of milieux; none if `json` is no such list.
std::vector<std::string> read_milieux(std::string_view json);

/// Those of `universe` that are named or lie in an area. Throws `Error` for a name or an area that
/// has none.
std::vector<RemoteSector> choose(const std::vector<RemoteSector>& universe,
                                 const std::vector<std::string>& names,
                                 const std::vector<SectorBlock>& areas);

}  // namespace starlane::download
