#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/common/paging.hpp"
#include "campaign/state.hpp"
#include "report/traffic/arrivals.hpp"

namespace starlane::api {

/// Which of a week's ships to list.
struct ShipListRequest {
  std::vector<traffic::ShipClass> classes;
  std::optional<std::string> bound_for;
  Paging paging;

  bool is_narrowed() const {
    return !classes.empty() || bound_for || paging.offset > 0 || paging.limit;
  }
};

void declare_ship_list(Parameters& parameters, ShipListRequest& request);

/// One port of a run in one week, open for questions about its ships.
class OpenPort {
 public:
  /// The date and the seed are those of `state`. All but that must outlive it.
  OpenPort(const OpenRun& run, const trading::Book& book, WorldId port,
           const campaign::CampaignState& state, Context& context);

  /// If the request names no limit, it lists `usual_limit` ships, or as many as it may.
  report::ArrivalsWriter list(const ShipListRequest& request, std::optional<int> usual_limit);

  campaign::Encounter encounter(const campaign::EncounterOccasion& occasion) {
    return traffic_.encounter(occasion);
  }

 private:
  const OpenRun& run_;
  WorldId port_;
  Context& context_;
  traffic::CourierLinks couriers_;
  OpenRun::Reader reader_;
  campaign::PortTraffic traffic_;
};

/// For an answer whose rows are the ships: tells how many there are, and how to get the next.
void report_ship_page(const report::ArrivalsWriter& ships, Context& context);

}  // namespace starlane::api
