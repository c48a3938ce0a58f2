#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "comms/carrying/courier_graph.hpp"

namespace starlane::comms {

enum class Carrier : std::uint8_t { courier, ship };

/// How a world first hears the news. Of equally quick ways, that of the fewest parsecs counts.
struct Hearing {
  WorldId world;
  int days = 0;
  int jumps = 0;
  int courier_jumps = 0;  ///< Among `jumps`.
  Parsecs parsecs;
  WorldId from;  ///< The stop before; none if that is an empty hex.
  Carrier carrier = Carrier::ship;
};

/// The week in which something happens after so many days. Week 1 ends with day 7.
constexpr int week_of(int days) { return (days + 6) / 7; }

/// The worlds, other than the origin, that hear of an event there, at most `weeks` after it: by
/// days, then parsecs, then world order. News goes by any mix of couriers and the ship, whose tank
/// plays no part. Throws `Error` if the origin lies in no sector.
std::vector<Hearing> spread_news(const CourierGraph& couriers, Pace pace, Hex origin,
                                 std::optional<int> weeks);

}  // namespace starlane::comms
