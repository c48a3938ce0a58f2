#include "formats/loader/review.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "formats/scan.hpp"
#include "formats/worlds/edit.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::formats {
namespace {

/// The known code that differs from `code` only in case; empty if `code` is known itself.
std::string known_spelling(const std::string& code, const Sector& sector,
                           const LoadOptions& options) {
  std::vector<std::string_view> alike;
  for (const auto& [known, name] : sector.allegiances) {
    // Where a whole file has lost its case, so have its declarations.
    if (same_code(known, code) && is_in_mixed_case(known + name)) alike.push_back(known);
  }
  for (const std::string& known : options.allegiance_codes) {
    if (same_code(known, code)) alike.push_back(known);
  }
  const bool is_known = std::ranges::find(alike, code) != alike.end();
  return is_known || alike.empty() ? "" : std::string(std::ranges::min(alike));
}

/// "VA" and "Va" are two polities, so codes are respelt only if the whole list has lost its case.
void review_allegiances(Listing& listing, const Sector& sector, const LoadOptions& options) {
  const bool caseless = std::ranges::none_of(listing.worlds, is_in_mixed_case, &World::allegiance);
  std::map<std::string, std::string> spellings;
  for (std::size_t i = 0; i < listing.worlds.size(); ++i) {
    std::string& code = listing.worlds[i].allegiance;
    const bool suspect = caseless || code.size() > 2 || is_lower(code.front());
    if (!suspect || is_in_mixed_case(code)) continue;
    const auto [entry, is_new] = spellings.try_emplace(code);
    if (is_new) entry->second = known_spelling(code, sector, options);
    const std::string& known = entry->second;
    if (known.empty()) continue;
    if (is_new) {
      listing.diagnostics.push_back(
          {Severity::warning, listing.lines[i],
           fmt::format("allegiance {} is {} {}; write that, or declare it in the metadata", code,
                       caseless ? "taken for" : "not the same as", known)});
    }
    if (caseless) code = known;
  }
}

/// The rules tell allies and the unaligned by their codes, so "Independent" would be one polity.
void warn_of_allegiance_names(Listing& listing, const Sector& sector, const LoadOptions& options) {
  constexpr std::size_t longest_code = 4;
  std::set<std::string_view> seen;
  for (std::size_t i = 0; i < listing.worlds.size(); ++i) {
    const std::string& name = listing.worlds[i].allegiance;
    if (name.size() <= longest_code || !seen.insert(name).second) continue;
    if (sector.allegiances.contains(name) || std::ranges::count(options.allegiance_codes, name) > 0)
      continue;
    listing.diagnostics.push_back(
        {Severity::warning, listing.lines[i],
         fmt::format("allegiance {} is no code, so it counts as a polity of its own; write one "
                     "such as Im, or Na for the unaligned, or declare it in the metadata",
                     excerpt(name))});
  }
}

void review_trade_codes(Listing& listing, bool derive) {
  for (std::size_t i = 0; i < listing.worlds.size(); ++i) {
    World& world = listing.worlds[i];
    if (derive) derive_trade_codes(world);
    const std::string missing = derive || world.anomaly ? "" : missing_trade_codes(world);
    if (missing.empty()) continue;
    listing.diagnostics.push_back(
        {Severity::warning, listing.lines[i],
         fmt::format("the remarks lack the trade codes that {} implies; add {}, or set "
                     "input.derive_trade_codes",
                     world.uwp, missing)});
  }
}

}  // namespace

void review_worlds(Listing& listing, const Sector& sector, const LoadOptions& options) {
  review_allegiances(listing, sector, options);
  warn_of_allegiance_names(listing, sector, options);
  review_trade_codes(listing, options.derive_trade_codes);
}

}  // namespace starlane::formats
