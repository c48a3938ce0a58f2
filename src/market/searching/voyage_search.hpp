#pragma once

#include <optional>
#include <vector>

#include "base/cancellation.hpp"
#include "market/searching/cargo_graph.hpp"
#include "market/searching/voyage_windows.hpp"
#include "market/voyage.hpp"

namespace starlane::market {

/// The best voyage through the calls of `graph` that keeps to the `windows` of each leg.
std::optional<TradingJourney> search_for_voyage(const CargoGraph& graph,
                                                const std::vector<std::vector<Window>>& windows,
                                                const VoyageOrder& order, const Progress& progress,
                                                Cancellation& cancellation);

}  // namespace starlane::market
