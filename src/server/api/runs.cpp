#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "galaxy/allegiances.hpp"
#include "galaxy/facts.hpp"
#include "report/figures.hpp"
#include "report/runs/catalogue.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"

namespace starlane::server {
namespace {

void write_sides(report::Table table, const campaign::TravelGalaxy& travel) {
  struct Side {
    const World* member = nullptr;
    std::int64_t worlds = 0;
  };
  const Galaxy& galaxy = travel.galaxy();
  std::map<std::string_view, Side> by_code;
  for (const World& world : galaxy.worlds()) {
    ++by_code.try_emplace(world.allegiance, Side{&world}).first->second.worlds;
  }
  std::vector<Side> sides;
  sides.reserve(by_code.size());
  for (const auto& [code, side] : by_code) sides.push_back(side);
  std::ranges::stable_sort(sides, std::greater{}, &Side::worlds);
  const Allegiances allegiances(galaxy, travel.lore());
  for (const auto& [member, worlds] : sides) {
    table.row({member->allegiance, allegiance_name(galaxy, *member, travel.lore()),
               allegiances.family_of(member->allegiance), worlds});
  }
  table.finish();
}

}  // namespace

Reply get_runs(Call& call) {
  const Paging paging(call);
  const std::vector<campaign::RunEntry> runs = call.holdings.library.entries();
  return paging.of_total(runs.size(), written(paging.format(), "runs", [&](const auto& output) {
                           report::write_runs(output, paging.part_of(runs));
                         }));
}

Reply get_run(Call& call) {
  constexpr std::array kinds{"stored", "trial", "sample"};
  const SharedRun run = call.open_run();
  const auto& [kind, id, title, base] = run->description();
  const campaign::RunPlan& plan = run->info().plan;
  report::JsonObject object;
  object.add("id", id)
      .add("kind", kinds.at(static_cast<std::size_t>(kind)))
      .add("title", title)
      .add("label", plan.label)
      .add("base", base)
      .add("scenario", plan.scenario.empty() ? report::Cell() : plan.scenario);
  for (const auto& [key, total] : report::keyed(run->info().totals)) object.add(key, total);
  write_sides(object.table("allegiances", {{"code"}, {"name"}, {"family"}, {"worlds"}}),
              run->chart().travel);
  return reply_with(object);
}

}  // namespace starlane::server
