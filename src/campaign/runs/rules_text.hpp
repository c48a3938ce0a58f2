#pragma once

#include <map>
#include <string>
#include <vector>

#include "settings/document.hpp"

namespace starlane::campaign {

/// A run's rules, as it stores them.
std::string rules_text(const settings::Document& settings);

/// The values, as TOML, of rules in that form.
std::map<std::string, std::string> rules_by_key(const std::string& rules);

struct RuleChange {
  std::string key;
  std::string before = "unset";
  std::string after = "unset";

  std::string text() const { return key + " was " + before + " and is now " + after; }
};

/// Compares two stored sets of rules.
std::vector<RuleChange> changed_rules(const std::string& before, const std::string& after);

}  // namespace starlane::campaign
