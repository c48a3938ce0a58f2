#pragma once

#include <span>
#include <string>

#include "campaign/timeline/forecast.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// One journey's setbacks, as sentences and as a table.
struct SetbackWriter {
  const Galaxy& galaxy;  ///< The one that the journey was planned on.
  const journey::Journey& journey;
  std::span<const campaign::Stay> stays;

  std::string sentence(const campaign::Setback& setback) const;
  /// Adds the key `warnings`.
  void add_to(JsonObject& object, std::span<const campaign::Setback> setbacks) const;
};

Schema setbacks_schema();

}  // namespace starlane::report
