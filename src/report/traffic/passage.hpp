#pragma once

#include <string>
#include <vector>

#include "campaign/traffic/passage.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "report/remedies.hpp"

namespace starlane::report {

/// Writes the answer to one request for passage. All three must outlive it.
struct PassageWriter {
  const Output& output;
  const Galaxy& galaxy;
  const campaign::PassageWanted& wanted;

  /// "Regina (Spinward Marches 1910) to Mora (Spinward Marches 3124), by liner"
  std::string title() const;
  /// "9 jumps, 17 parsecs, about 65 days"
  static std::string totals(const campaign::PassagePlan& plan);
  static std::string fares(const campaign::PassagePlan& plan);
  std::vector<std::string> caveats(const campaign::PassagePlan& plan) const;
  Suggestions explain(const campaign::NoPassage& obstacle) const;

  void write(const campaign::PassagePlan& plan) const;
  /// Only JSON says that there is none.
  void write_none(const Suggestions& advice) const;
};

Schema passage_schema();

}  // namespace starlane::report
