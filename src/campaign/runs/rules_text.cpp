#include "campaign/runs/rules_text.hpp"

#include <sstream>

namespace starlane::campaign {
namespace {

/// Rules that an older version stored lack the keys added since, which mean today's defaults.
std::map<std::string, std::string> with_defaults(const std::string& rules) {
  static const auto defaults = rules_by_key(rules_text({}));
  auto values = rules_by_key(rules);
  values.insert(defaults.begin(), defaults.end());
  return values;
}

}  // namespace

std::string rules_text(const settings::Document& settings) {
  return settings.plain_toml({"trade"});
}

std::map<std::string, std::string> rules_by_key(const std::string& rules) {
  std::map<std::string, std::string> values;
  std::istringstream lines(rules);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t equals = line.find(" = ");
    if (equals == std::string::npos) continue;
    values.emplace("trade." + line.substr(0, equals), line.substr(equals + 3));
  }
  return values;
}

std::vector<RuleChange> changed_rules(const std::string& before, const std::string& after) {
  std::map<std::string, RuleChange> rules;
  for (const auto& [key, value] : with_defaults(before)) rules[key].before = value;
  for (const auto& [key, value] : with_defaults(after)) rules[key].after = value;
  std::vector<RuleChange> changes;
  for (const auto& [key, rule] : rules) {
    if (rule.before != rule.after) changes.push_back({key, rule.before, rule.after});
  }
  return changes;
}

}  // namespace starlane::campaign
