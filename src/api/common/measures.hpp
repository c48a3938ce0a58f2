#pragma once

#include <optional>

#include "api/parameters.hpp"
#include "campaign/queries/measures.hpp"

namespace starlane::api {

inline Choices<campaign::Measure> measure_choices() {
  Choices<campaign::Measure> choices;
  choices.reserve(campaign::all_measures().size());
  for (const campaign::Measure& each : campaign::all_measures())
    choices.emplace_back(each.key, each);
  return choices;
}

inline void declare_colouring(Parameters& parameters, std::optional<campaign::Measure>& measure) {
  parameters.choice("--colour FIGURE", measure, measure_choices(),
                    "Colour each world's hex on the sheets by a figure, such as danger");
}

}  // namespace starlane::api
