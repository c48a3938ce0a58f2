#include "cli/runs/rules_text.hpp"

#include <map>
#include <sstream>

namespace starlane::cli {

std::string rules_text(const settings::Document& settings) {
  return settings.plain_toml({"trade"});
}

std::vector<RuleChange> changed_rules(const std::string& before, const std::string& after) {
  if (before == after) return {};
  std::map<std::string, RuleChange> rules;
  const auto take = [&](const std::string& toml, std::string RuleChange::* side) {
    // By way of a document, so that rules stored by an older version gain today's defaults.
    settings::Document document;
    document.merge_text(toml, "the stored rules");
    std::istringstream lines(rules_text(document));
    for (std::string line; std::getline(lines, line);) {
      const std::size_t equals = line.find(" = ");
      if (equals == std::string::npos) continue;
      const std::string key = "trade." + line.substr(0, equals);
      rules.try_emplace(key, RuleChange{key, "nothing", "nothing"}).first->second.*side =
          line.substr(equals + 3);
    }
  };
  take(before, &RuleChange::before);
  take(after, &RuleChange::after);

  std::vector<RuleChange> changes;
  for (const auto& [key, rule] : rules) {
    if (rule.before != rule.after) changes.push_back(rule);
  }
  return changes;
}

}  // namespace starlane::cli
