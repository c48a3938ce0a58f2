#include <fmt/core.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "api/common/generation.hpp"
#include "api/context.hpp"
#include "report/document/json.hpp"
#include "scenario/world_edit.hpp"

namespace starlane::api {
namespace {

struct RerollRequest {
  std::string place;
  std::optional<std::int64_t> seed;
};

void declare_reroll(Parameters& parameters, RerollRequest& request) {
  parameters.option("PLACE", request.place, "A world, a hex or a subsector").require();
  declare_rolling(parameters, request.seed);
}

std::map<std::string, std::string> rolled_fields(const World& world) {
  const Extensions& more = world.extensions;
  return {{"name", world.name},
          {"uwp", world.uwp},
          {"bases", world.bases},
          {"remarks", world.remarks},
          {"zone", std::string(1, world.zone)},
          {"pbg", world.pbg},
          {"allegiance", world.allegiance},
          {"stars", world.stars},
          {"ix", more.importance.str()},
          {"ex", more.economic.str()},
          {"cx", more.cultural.str()},
          {"nobility", more.nobility.str()},
          {"worlds", more.worlds ? std::to_string(*more.worlds) : ""}};
}

/// All the fields that a scenario can set, so that nothing is left of the world before.
report::JsonObject edits_for(const World& world) {
  const auto editable = scenario::WorldEdit::blank().fields();
  report::JsonObject edits;
  for (const auto& [field, value] : rolled_fields(world)) {
    if (editable.contains(field)) edits.add(field, value);
  }
  return edits;
}

void answer_reroll(const RerollRequest& request, Context& context) {
  const SharedRun run = context.run();
  const Galaxy& galaxy = run->galaxy();
  const dice::Seed seed = seed_or_any(request.seed);
  const campaign::RolledPlace rolled =
      roll_place_again(context.campaign(), galaxy, request.place, seed, context.observer);
  std::vector<std::string> worlds;
  std::vector<std::string> removed;
  for (const auto& [hex, world] : rolled.reroll.worlds) {
    const std::string pair = fmt::format("[{}, {}]", hex.x, hex.y);
    if (!world) {
      removed.push_back(pair);
      continue;
    }
    worlds.push_back(
        report::JsonObject().add_json("hex", pair).add("edits", edits_for(*world)).text());
  }
  write_json(context.output, report::JsonObject()
                                 .add("title", rolled.title)
                                 .add("seed", seed.value)
                                 .add_json("worlds", report::json_array(worlds))
                                 .add_json("removed", report::json_array(removed)));
}

report::Schema reroll_schema() {
  using namespace report;
  const Schema world =
      object_of({{"hex", pair_of(holds::integer)},
                 {"edits", dictionary_of(holds::text), "Its fields, as in a scenario."}});
  return object_of({{"title", holds::text},
                    {"seed", holds::integer},
                    {"worlds", array_of(world)},
                    {"removed", array_of(pair_of(holds::integer)), "Hexes that lose their world."}})
      .named("Reroll");
}

}  // namespace

Questions reroll_questions() {
  return {{.id = "reroll",
           .summary = "Roll a world or a subsector again, as `starlane generate --again` does",
           .bind = answered_by(declare_reroll, answer_reroll),
           .path = "/runs/{run}/reroll",
           .schema = reroll_schema,
           .effort = Effort::query,
           .audience = Audience::referee,
           .details = "It changes nothing: the answer is for the scenario of a trial."}};
}

}  // namespace starlane::api
