#pragma once

#include <vector>

#include "scenario/alterations.hpp"

namespace starlane::scenario {

/// The sectors of `galaxy`, with a note of each allegiance that the alterations replace. An earlier
/// note stands, so the notes are the same whether alterations are made one by one or stacked.
std::vector<Sector> with_filed_allegiances(const Galaxy& galaxy, const Alterations& alterations);

}  // namespace starlane::scenario
