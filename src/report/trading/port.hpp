#pragma once

#include <string>
#include <vector>

#include "campaign/trading/port.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"
#include "report/document/section.hpp"

namespace starlane::report {

/// Puts one visit into words and tables. Both must outlive it and its sections.
struct PortWriter {
  const campaign::Trader& trader;
  const campaign::PortVisit& visit;

  /// "Regina (Spinward Marches 1910), 360-1104 to 001-1105"
  std::string title() const;
  /// What the tables do not say.
  std::vector<std::string> sentences() const;

  /// `lots`, `offers`, `fares` and `prices`: what the players may see.
  Sections sections() const;
  Section rolls() const;

  /// With all the sections and the rolls.
  JsonObject to_json() const;
};

Schema port_schema();

}  // namespace starlane::report
