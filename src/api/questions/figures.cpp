#include <fmt/core.h>

#include "api/context.hpp"
#include "campaign/queries/measures.hpp"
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
  const auto values =
      measure_world(context.campaign(), run->galaxy(), run->results(), run->find_world(name));
  report::JsonObject object;
  for (std::size_t index = 0; const Measure& measure : campaign::all_measures()) {
    object.add_json(measure.key, figure_json(values[index++]));
  }
  write_json(context.output, object);
}

void declare_measure(Parameters& parameters, Measure& chosen) {
  Choices<Measure> choices;
  choices.reserve(campaign::all_measures().size());
  for (const Measure& each : campaign::all_measures()) choices.emplace_back(each.key, each);
  parameters.choice("FIGURE", chosen, choices, "The figure").require();
}

void answer_figure(const Measure& measure, Context& context) {
  const SharedRun run = context.run();
  std::vector<std::string> values;
  values.reserve(run->galaxy().worlds().size());
  for (const auto value :
       measure_worlds(context.campaign(), run->galaxy(), run->results(), measure)) {
    values.push_back(figure_json(value));
  }
  if (measure.key == "resource_units") {
    const IdVector<WorldId, bool> all(values.size(), true);
    campaign::note_absent_resource_units(run->stored(), all, context.observer);
  }
  write_json(context.output, report::JsonObject()
                                 .add("figure", measure.key)
                                 .add("title", measure.title)
                                 .add_json("values", report::json_array(values)));
}

report::Schema figure_schema() {
  using namespace report;
  return object_of({{"figure", holds::text},
                    {"title", holds::text},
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
