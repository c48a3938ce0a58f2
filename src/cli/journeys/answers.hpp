#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/context.hpp"
#include "cli/journeys/itinerary.hpp"
#include "cli/journeys/navigator.hpp"

namespace starlane::cli {

/// Says why no route joins the waypoints.
using Explainer = std::function<std::vector<std::string>(const journey::Waypoints&)>;

/// Prints the itinerary, or why there is none.
Exit print_answer(const ItineraryWriter& writer, Format format, const journey::Waypoints& waypoints,
                  const Answer& answer, const Explainer& explain);

/// Plans and prints the journeys one by one, and then sums up the work on standard error.
/// `explain` may be empty.
Exit answer_all(const ItineraryWriter& writer, Format format,
                const std::vector<journey::Waypoints>& journeys, const Navigator& navigator,
                const Explainer& explain);

}  // namespace starlane::cli
