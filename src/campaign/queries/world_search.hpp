#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/queries/world_filter.hpp"

namespace starlane::campaign {

enum class Zone { green, amber, red };
enum class WorldOrder { name, hex, distance };

/// A world must meet every condition that is given.
struct WorldSearch {
  std::optional<std::string> name;  ///< Part of it; or all of it, if this has a * or a ?.
  std::optional<std::string> uwp;   ///< A pattern with * and ?.
  /// For each digit of the profile in turn: "8", "9-C", "9+", or a list such as "5,6,8".
  std::array<std::optional<std::string>, 8> digits;
  std::vector<std::string> codes;  ///< Whole words of the remarks.
  std::vector<std::string> without_codes;
  std::vector<std::string> bases;  ///< Letters. It must have them all.
  std::vector<Zone> zones;         ///< It must lie in one.
  WorldFilter area;
  std::optional<std::string> near;  ///< A world or an empty hex.
  std::optional<int> within;        ///< Parsecs of that, in a straight line.
  std::optional<WorldOrder> order;  ///< If none, by distance where there is one, or else by name.
};

struct FoundWorld {
  WorldId id;
  std::optional<Parsecs> distance;
};

/// By hex means by sector's name and then by the hex's number, as a sector file lists them; that
/// also breaks ties. Throws `Error` for a name that the run lacks, or digits that make no sense.
std::vector<FoundWorld> find_worlds(const Campaign& campaign, const Run& run,
                                    const WorldSearch& search, Observer& observer);

}  // namespace starlane::campaign
