#pragma once

#include <map>

#include "territory/chart.hpp"

namespace starlane::territory {

/// Hexes that leave every border but those of one polity. An empty polity takes none of them in.
using Transfers = std::map<Hex, Polity>;

/// What follows from the worlds that are not of the polity that the files gave them:
///
/// 1. Such a world takes its hex along.
/// 2. An empty hex within two parsecs follows it, if most of the worlds nearest to it now say so.
/// 3. A piece of a polity that is left without a world goes to whoever took the most around it.
/// 4. A free, empty hex beside it is taken if that joins up the new polity's land.
/// 5. Whatever those say, a painted hex is of its paint, unless it has a world of another polity.
///
/// This depends on the files and on the worlds as they are, and not on the edits between them.
Transfers transfers_in(const Chart& chart);

}  // namespace starlane::territory
