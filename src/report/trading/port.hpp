#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/trading/port.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"
#include "report/document/section.hpp"
#include "report/traffic/arrivals.hpp"

namespace starlane::report {

/// Puts one visit into words and tables. What it refers to must outlive it, and it its sections.
struct PortWriter {
  const campaign::Trader& trader;
  const campaign::PortVisit& visit;
  std::optional<ArrivalsWriter> arrivals;  ///< None for a galaxy from files.

  /// "Regina (Spinward Marches 1910), 360-1104 to 001-1105"
  std::string title() const;
  /// What the tables do not say.
  std::vector<std::string> sentences() const;
  std::vector<std::string> sentences_with_arrivals() const;

  /// `lots`, `offers`, `fares`, `prices` and any `ships`: what the players may see.
  Sections sections() const;
  Section rolls() const;

  /// With all the sections and the rolls.
  JsonObject to_json() const;
};

Schema port_schema();

}  // namespace starlane::report
