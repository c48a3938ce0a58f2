#pragma once

#include "comms/design/draft.hpp"
#include "comms/design/polity_graph.hpp"

namespace starlane::comms {

Rating rate(const PolityGraph& polity, const Draft& draft);

}  // namespace starlane::comms
