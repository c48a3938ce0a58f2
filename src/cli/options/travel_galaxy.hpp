#pragma once

#include <functional>

#include "campaign/journeys/travel_galaxy.hpp"
#include "cli/options/input.hpp"

namespace starlane::cli {

/// Calls `action` on the galaxy of `--input`, with a null run, or else on that of the stored run.
Exit in_travel_galaxy(
    const Input& input, const Context& context, bool with_anomalies,
    const std::function<Exit(const campaign::TravelGalaxy&, campaign::Run*)>& action);

}  // namespace starlane::cli
