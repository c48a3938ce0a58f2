#include <fmt/core.h>

#include "api/common/measures.hpp"
#include "api/context.hpp"
#include "render/content/shade_bands.hpp"
#include "report/document/json.hpp"

namespace starlane::api {
namespace {

using campaign::Measure;

std::string figure_json(std::optional<double> value) {
  return value ? fmt::format("{}", *value) : "null";
}

void declare_world_name(Parameters& parameters, std::string& name) {
  parameters.option("NAME", name, "The world").require();
}

void answer_figures_of_world(const std::string& name, Context& context) {
  const SharedRun run = context.run();
  const auto values = measure_world(context.campaign(), run->shipping(), run->find_world(name));
  report::JsonObject object;
  for (std::size_t index = 0; const Measure& measure : campaign::all_measures()) {
    object.add_json(measure.key, figure_json(values[index++]));
  }
  write_json(context.output, object);
}

void declare_measure(Parameters& parameters, Measure& chosen) {
  parameters.choice("FIGURE", chosen, measure_choices(), "The figure").require();
}

void answer_figure(const Measure& measure, Context& context) {
  const SharedRun run = context.run();
  std::vector<std::string> values;
  values.reserve(run->galaxy().worlds().size());
  const render::Shading shading = measure_worlds(context.campaign(), run->shipping(), measure);
  for (const auto value : shading.values) values.push_back(figure_json(value));
  std::vector<std::string> starts;
  for (const double start : shade_starts(shading)) starts.push_back(figure_json(start));
  if (measure.key == "resource_units") {
    const IdVector<WorldId, bool> all(values.size(), true);
    campaign::note_absent_resource_units(run->stored(), all, context.observer);
  }
  write_json(context.output, report::JsonObject()
                                 .add("figure", measure.key)
                                 .add("title", measure.title)
                                 .add_json("starts", report::json_array(starts))
                                 .add_json("values", report::json_array(values)));
}

report::Schema figure_schema() {
  using namespace report;
  return object_of({{"figure", holds::text},
                    {"title", holds::text},
                    {"starts", array_of(holds::number),
                     "The least value of each band that maps colour it in."},
                    {"values", array_of(holds::number.or_null()),
                     "In world order, as the atlas lists the worlds; null where one has none."}})
      .named("Figure");
}

}  // namespace

Questions figure_questions() {
  return {
      {.id = "figures",
       .summary = "Give every figure of one world, under the keys that the session lists",
       .bind = answered_by(declare_world_name, answer_figures_of_world),
       .path = "/runs/{run}/figures",
       .schema = [] { return report::dictionary_of(report::holds::number.or_null()); }},
      {.id = "figure",
       .summary = "Give one figure of every world",
       .bind = answered_by(declare_measure, answer_figure),
       .path = "/runs/{run}/figures/{figure}",
       .schema = figure_schema,
       .effort = Effort::query},
  };
}

}  // namespace starlane::api
