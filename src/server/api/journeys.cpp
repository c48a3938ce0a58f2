#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "campaign/comms/drawing.hpp"
#include "campaign/journeys/reach.hpp"
#include "campaign/maps/subject.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/journeys/reach.hpp"
#include "server/api/handlers.hpp"
#include "server/api/map_order.hpp"
#include "server/api/presentation.hpp"
#include "server/api/ship_order.hpp"
#include "server/state/networks.hpp"
#include "server/state/prepared_ship.hpp"

namespace starlane::server {
namespace {

using journey::Objective;

/// The journey that a request asks for, planned.
class PlannedJourney {
 public:
  /// Read all other parameters first.
  PlannedJourney(Call& call, bool with_obstacle) : call_(call), with_obstacle_(with_obstacle) {
    const std::vector<std::string> names = read_waypoints(call.query);
    by_ = call.query.choice<std::optional<Objective>>("by", {{"jumps", Objective::jumps},
                                                             {"parsecs", Objective::parsecs},
                                                             {"credits", Objective::credits},
                                                             {"trade", std::nullopt}});
    const bool by_courier = call.query.flag("comms").value_or(false);
    if (by_courier && !by_) throw Error(ErrorKind::usage, "`comms` does not go with `by` trade");
    const ShipOrder order(call.query, call.campaign(), true);
    run_ = call.open_run();
    chart_ = &run_->chart(by_ && order.anomalies());
    for (const std::string& name : names) calls_.push_back(chart_->names.find_place(name));
    if (!by_) {
      plan_along_lanes(order);
    } else {
      by_courier ? plan_by_courier(order, *by_) : plan_for_ship(order, *by_);
    }
  }

  const OpenRun& run() const { return *run_; }
  const Galaxy& galaxy() const { return chart_->travel.galaxy(); }
  bool is_by_trade() const { return !by_; }
  render::Couriers couriers() const {
    return networks_ ? campaign::drawing_of(run_->galaxy(), networks_->networks)
                     : render::Couriers();
  }
  const journey::Journey& journey() const { return answer_.journey; }

  void write(const report::Output& output) const {
    const report::ItineraryWriter writer{output, chart_->travel, options_};
    writer.write(answer_, obstacle_ ? report::explain(output, galaxy(), *obstacle_)
                                    : std::vector<std::string>());
  }

 private:
  void plan_with(auto& navigator) {
    answer_ = navigator.plan(calls_);
    if (with_obstacle_ && journey().status == journey::Status::no_route) {
      obstacle_ = navigator.obstacle_to(calls_);
    }
  }

  void plan_for_ship(const ShipOrder& order, Objective objective) {
    const auto ship = order.ship_in(*run_, objective, call_.notes);
    options_ = ship->options();
    plan_with(*ship);
  }

  void plan_by_courier(const ShipOrder& order, Objective objective) {
    journey::Options ship = order.options_in(chart_->travel, call_.notes);
    ship.objective = objective;
    networks_ = networks_of(call_.campaign(), *run_, call_.notes);
    const auto couriers = couriers_of(call_.campaign(), run_->galaxy(), networks_->networks);
    options_ = as_courier(couriers, ship, call_.notes);
    plan_with(*courier_navigator(couriers, galaxy(), options_));
  }

  void plan_along_lanes(const ShipOrder& order) {
    options_ = order.options_in(chart_->travel, call_.notes);
    run_->read([&](campaign::Run& stored) {
      plan_with(*campaign::lane_navigator(stored, options_, call_.notes));
    });
  }

  Call& call_;
  bool with_obstacle_;
  std::optional<Objective> by_;  ///< None stands for trade.
  SharedRun run_;
  SharedNetworks networks_;  ///< Null unless it goes by courier.
  const OpenRun::Chart* chart_ = nullptr;
  campaign::Calls calls_;
  journey::Options options_;
  campaign::Answer answer_;
  std::optional<campaign::Obstacle> obstacle_;
};

}  // namespace

Reply get_journey(Call& call) {
  const report::Format format = read_format(call.query);
  const PlannedJourney planned(call, format == report::Format::json);
  return written(format, "journey", [&](const report::Output& output) { planned.write(output); });
}

Reply get_journey_sheet(Call& call) {
  const PictureOrder picture(call);
  const PlannedJourney planned(call, false);
  const journey::Journey& journey = planned.journey();
  if (journey.stops.empty()) throw Error(ErrorKind::not_found, "there is no route to draw");
  render::Subject subject = subject_of(call.campaign(), planned.galaxy(), &planned.run().stored());
  if (planned.is_by_trade()) subject.trade = &planned.run().results();
  subject.couriers = planned.couriers();
  subject.caption = (journey.status == journey::Status::partial ? "Partial: " : "") +
                    report::ItineraryWriter::totals(journey);
  return picture.route_download(std::move(subject), journey, call.notes);
}

Reply get_reach(Call& call) {
  const std::string from = call.query.required("from");
  const int jumps = call.query.integer("jumps", 1, std::numeric_limits<int>::max()).value_or(1);
  const ShipOrder order(call.query, call.campaign(), false);
  const Paging paging(call);
  const SharedRun run = call.open_run();
  const auto& [travel, names] = run->chart(order.anomalies());
  const Hex origin = names.find_place(from);
  const Galaxy& galaxy = travel.galaxy();
  const campaign::Reach reach =
      reach_from(travel, order.options_in(travel, call.notes), origin, jumps, call.notes);
  const auto part = paging.part_of(reach.destinations);
  const campaign::Reach page{reach.origin, reach.rating, reach.jumps, {part.begin(), part.end()}};
  return paging.of_total(reach.destinations.size(),
                         written(paging.format(), "reach", [&](const report::Output& output) {
                           report::write_reach(output, galaxy, page);
                         }));
}

}  // namespace starlane::server
