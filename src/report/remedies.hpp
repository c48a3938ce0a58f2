#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/remedy.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// One sentence of advice, with what it says to do. The steps are to be taken together.
struct Suggestion {
  std::string text;
  std::vector<Remedy> steps;  ///< None if it only explains.
};

using Suggestions = std::vector<Suggestion>;

/// Adds the key `remedies`, with the suggestions that have steps.
void add_remedies(JsonObject& object, const Output& output,
                  std::span<const Suggestion> suggestions);
Schema remedies_schema();

}  // namespace starlane::report
