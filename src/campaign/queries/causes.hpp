#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "campaign/records.hpp"
#include "campaign/runs/rules_text.hpp"
#include "campaign/runs/run.hpp"

namespace starlane::campaign {

/// One field in which a world differs between two runs. Each digit of the UWP is one.
struct FieldChange {
  std::string field;  ///< "starport", "tech_level", "zone", …
  std::string before;
  std::string after;
};

/// What the later of two runs was given that the earlier was not. Ids are the comparison's.
struct Causes {
  using Cut = std::pair<WorldId, WorldId>;
  using Embargo = std::pair<std::string, std::string>;

  std::vector<WorldId> closed;
  std::vector<WorldId> opened;
  std::vector<WorldId> added;
  std::vector<WorldId> removed;
  std::map<WorldId, std::vector<FieldChange>> edited;
  std::vector<Cut> cut;
  std::vector<Cut> rejoined;
  std::vector<Embargo> embargoed;
  std::vector<Embargo> lifted;
  std::vector<RuleChange> rules;
};

Causes causes_of(const Run& before, const Run& after, const Comparison& comparison);

}  // namespace starlane::campaign
