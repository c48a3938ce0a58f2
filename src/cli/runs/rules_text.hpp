#pragma once

#include <string>
#include <vector>

#include "settings/document.hpp"

namespace starlane::cli {

/// A run's rules, as it stores them.
std::string rules_text(const settings::Document& settings);

/// One rule on which two sets of rules differ. A value is TOML, or "nothing".
struct RuleChange {
  std::string key;
  std::string before;
  std::string after;
};

/// Compares two stored sets of rules.
std::vector<RuleChange> changed_rules(const std::string& before, const std::string& after);

}  // namespace starlane::cli
