#include <fmt/core.h>

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/queries/measures.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"

namespace starlane::server {
namespace {

using campaign::Measure;

const Measure& measure_named(std::string_view key) {
  std::vector<std::pair<std::string_view, const Measure*>> choices;
  choices.reserve(campaign::all_measures().size());
  for (const Measure& measure : campaign::all_measures()) {
    choices.emplace_back(measure.key, &measure);
  }
  return *Query::chosen<const Measure*>("figure", key, choices);
}

std::string figure_json(std::optional<double> value) {
  return value ? fmt::format("{}", *value) : "null";
}

}  // namespace

Reply get_world_figures(Call& call) {
  const std::string name = call.query.required("name");
  const SharedRun run = call.open_run();
  const WorldId world = run->chart().names.find(name);
  const auto values = measure_world(call.campaign(), run->galaxy(), run->results(), world);
  report::JsonObject object;
  for (std::size_t index = 0; const Measure& measure : campaign::all_measures()) {
    object.add_json(measure.key, figure_json(values[index++]));
  }
  return reply_with(object);
}

Reply get_figure(Call& call) {
  const Measure& measure = measure_named(call.steps.at("figure"));
  const SharedRun run = call.open_run();
  std::vector<std::string> values;
  values.reserve(run->galaxy().worlds().size());
  for (const auto value : measure_worlds(call.campaign(), run->galaxy(), run->results(), measure)) {
    values.push_back(figure_json(value));
  }
  if (measure.key == "resource_units") {
    const IdVector<WorldId, bool> all(values.size(), true);
    campaign::note_absent_resource_units(run->stored(), all, call.notes);
  }
  return reply_with(report::JsonObject()
                        .add("figure", measure.key)
                        .add("title", measure.title)
                        .add_json("values", json_array(values)));
}

}  // namespace starlane::server
