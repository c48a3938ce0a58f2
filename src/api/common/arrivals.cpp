#include "api/common/arrivals.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>

#include "api/state/networks.hpp"

namespace starlane::api {

void declare_ship_list(Parameters& parameters, ShipListRequest& request) {
  Choices<traffic::ShipClass> classes;
  for (const traffic::ShipClass ships : traffic::classes_by_size)
    classes.emplace_back(key_of(ships), ships);
  parameters.choice("--class CLASSES", request.classes, classes, "List only such ships");
  parameters.option("--bound-for WORLD", request.bound_for,
                    "List only the ships that go on to this world, or through it");
  declare_paging(parameters, request.paging, "List at most this many ships");
}

OpenPort::OpenPort(const OpenRun& run, const trading::Book& book, WorldId port,
                   const campaign::CampaignState& state, Context& context)
    : run_(run),
      port_(port),
      context_(context),
      couriers_(courier_links_of(run, context.observer)),
      reader_(run, context.observer),
      traffic_(context.campaign(), {*reader_, run.shipping(), couriers_, book}, port, state.seed,
               calendar::Week::of(state.today()), context.observer) {}

report::ArrivalsWriter OpenPort::list(const ShipListRequest& request,
                                      std::optional<int> usual_limit) {
  const auto& [offset, asked] = request.paging;
  const int allowed = rows_allowed(asked, context_);
  campaign::ShipSelection selection{
      .classes = request.classes,
      .offset = offset,
      .limit = asked ? allowed : std::min(allowed, usual_limit.value_or(allowed))};
  if (request.bound_for) selection.course.bound_for = run_.find_world(*request.bound_for);
  return {run_.stored(), port_, selection, traffic_.list(selection)};
}

void report_ship_page(const report::ArrivalsWriter& ships, Context& context) {
  report_page({static_cast<int>(ships.selection.offset), static_cast<int>(ships.selection.limit)},
              static_cast<std::size_t>(ships.week.selected), context);
  if (!context.outcome.next_offset) return;
  context.hint(
      fmt::format("--offset {} lists the next ships; --class and --bound-for choose among them.",
                  *context.outcome.next_offset));
}

}  // namespace starlane::api
