#include <string>

#include "api/common/paging.hpp"
#include "api/common/travel.hpp"
#include "api/state/networks.hpp"
#include "report/traffic/tables.hpp"
#include "report/traffic/world_traffic.hpp"

namespace starlane::api {
namespace {

void declare_world_of_traffic(Parameters& parameters, std::string& world) {
  parameters.option("WORLD", world, "The world").require();
}

void answer_world_traffic(const std::string& world, Context& context) {
  const SharedRun run = context.run();
  report::write_world_traffic(
      context.output, run->stored(),
      campaign::traffic_at(run->shipping(), courier_links_of(*run, context.observer),
                           run->find_world(world)));
}

struct HuntRequest {
  std::string origin;
  int jumps = 3;
  Paging paging;
  TravelRequest travel;
};

void declare_hunt(Parameters& parameters, HuntRequest& request) {
  parameters.option("WORLD", request.origin, "Where the pirates are: a world, or an empty hex")
      .named("from")
      .require();
  parameters.option("--jumps K", request.jumps, 1, no_limit, "The most jumps (default 3)");
  declare_paging(parameters, request.paging);
  declare_ship(parameters);
  declare_avoidance(parameters, request.travel);
}

void answer_hunt(const HuntRequest& request, Context& context) {
  constexpr int grounds_for_people = 15;
  const Travel travel(request.travel, context);
  campaign::HuntingGrounds found =
      hunting_grounds(travel.space(), travel.options(), travel.names().find_place(request.origin),
                      request.jumps, context.observer);
  Paging paging = request.paging;
  if (!paging.limit && is_for_people(context.output.format)) paging.limit = grounds_for_people;
  keep_page(found.grounds, paging, context);
  report::write_hunting_grounds(context.output, travel.run()->stored(), travel.galaxy(), found);
  if (!request.paging.limit && context.outcome.next_offset) context.hint("--limit N lists more.");
}

}  // namespace

Questions traffic_questions() {
  return {
      {.id = "traffic",
       .summary = "Say what ships call at a world, and why it has its danger",
       .bind = answered_by(declare_world_of_traffic, answer_world_traffic),
       .command = "traffic",
       .examples = {"starlane traffic Lumine"},
       .path = "/runs/{run}/traffic",
       .content = Content::table,
       .schema = report::world_traffic_schema},
      {.id = "hunt",
       .summary = "List a pirate's best hunting grounds within reach",
       .bind = answered_by(declare_hunt, answer_hunt),
       .command = "hunt",
       .examples = {"starlane hunt Lumine --jumps 4 --jump 3"},
       .path = "/runs/{run}/hunt",
       .content = Content::table,
       .schema = report::hunting_grounds_schema,
       .effort = Effort::query},
  };
}

}  // namespace starlane::api
