#include "campaign/queries/world_filter.hpp"

#include <fmt/core.h>

#include <set>

#include "campaign/runs/access.hpp"
#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::campaign {
namespace {

/// A name stands for a code and for the family of that name. Letter case matters only if it tells
/// codes apart, as it does NaXx and NaXX.
std::set<std::string> codes_meant(const store::StoredRun& run,
                                  const std::vector<std::string>& names) {
  if (names.empty()) return {};
  const auto families = allegiance_families(run);
  std::map<std::string, std::set<std::string>> codes_by_name;
  for (const World& world : run.galaxy().worlds()) {
    codes_by_name[world.allegiance].insert(world.allegiance);
    if (const auto family = families.find(world.allegiance); family != families.end()) {
      codes_by_name[family->second].insert(world.allegiance);
    }
  }
  std::set<std::string> codes;
  for (const std::string& name : names) {
    const bool exact = codes_by_name.contains(name);
    std::vector<std::string> others;
    for (const auto& [known, members] : codes_by_name) {
      if (exact ? known == name : text::fold(known) == text::fold(name)) {
        codes.insert(members.begin(), members.end());
      } else {
        others.push_back(known);
      }
    }
    if (others.size() < codes_by_name.size()) continue;
    throw Error(ErrorKind::not_found,
                fmt::format("no world of this run has the allegiance code \"{}\"{}", name,
                            text::did_you_mean(name, others)));
  }
  return codes;
}

}  // namespace

IdVector<WorldId, bool> worlds_passing(const WorldFilter& filter, const store::StoredRun& run) {
  const auto sectors = find_sectors(run.galaxy().sectors(), filter.sectors);
  const auto codes = codes_meant(run, filter.allegiances);
  IdVector<WorldId, bool> passing;
  for (const World& world : run.galaxy().worlds()) {
    passing.push_back((sectors.empty() || sectors.contains(sector_position(world.hex))) &&
                      (codes.empty() || codes.contains(world.allegiance)));
  }
  return passing;
}

std::map<std::string, std::string> allegiance_families(const store::StoredRun& run) {
  const trade::Rules rules = rules_of(run.info());
  std::map<std::string, std::string> families;
  for (const auto& [family, members] : rules.allies.families) {
    for (const std::string& code : members) families.emplace(code, family);
  }
  return families;
}

}  // namespace starlane::campaign
