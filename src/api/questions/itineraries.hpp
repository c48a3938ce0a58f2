#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/common/sheet.hpp"
#include "api/common/travel.hpp"
#include "report/journeys/itinerary.hpp"

/// What the questions about journeys and voyages share.
namespace starlane::api {

struct ItineraryRequest {
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::vector<std::string> via;
  TravelRequest travel;
  SheetRequest sheet;
};

/// `from`, `to` and `via`. Only a command may leave the ends out.
void declare_waypoints(Parameters& parameters, ItineraryRequest& request);
campaign::Calls waypoints_of(const ItineraryRequest& request, const WorldNames& names);

/// The sheet of a journey, which must have stops, with its itinerary.
render::Subject itinerary_subject(const Travel& travel, const report::ItineraryWriter& writer,
                                  const campaign::Calls& waypoints, const journey::Journey& journey,
                                  std::string caption, Context& context);

/// Why there is no route, if there is none. It is also given as hints.
report::Suggestions advice_for(const report::ItineraryWriter& writer,
                               campaign::Navigator& navigator, const campaign::Answer& answer,
                               Context& context);
void hint_advice(const std::string& heading, const report::Suggestions& advice, Context& context);

/// Formats for people have the caveats in the answer.
void hint_caveats(const std::vector<std::string>& caveats, Context& context);

/// What a voyage needs beside its itinerary.
struct ProfitRequest {
  std::optional<int> most_jumps;
  bool no_backtrack = false;
  bool gross = false;
};

void declare_voyage_terms(Parameters& parameters, ProfitRequest& request);
void answer_voyage(const ItineraryRequest& itinerary, const ProfitRequest& profit,
                   Context& context);

}  // namespace starlane::api
