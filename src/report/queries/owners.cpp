#include "report/queries/owners.hpp"

#include <fmt/format.h>

#include <array>
#include <string_view>
#include <vector>

#include "report/world_labels.hpp"

namespace starlane::report {
namespace {

using trade::OwnerFault;
using trade::Ownership;
using Claim = Ownership::Claim;

/// In the order of `OwnerFault`.
constexpr auto fault_keys = std::to_array<std::string_view>(
    {"distance", "ruled_itself", "allegiance", "starport", "tech_level", "population"});

std::string fault_text(OwnerFault fault, const World& owner, const World& owned) {
  const Profile profile = profile_of(owner);
  switch (fault) {
    case OwnerFault::distance:
      return fmt::format("{} parsecs away", distance(owner.hex, owned.hex).value);
    case OwnerFault::ruled_itself:
      return owner.hex == owned.hex ? "the world itself" : "ruled itself";
    case OwnerFault::allegiance:
      return "allegiance " + owner.allegiance;
    case OwnerFault::starport:
      return fmt::format("starport {}", profile.starport);
    case OwnerFault::tech_level:
      return fmt::format("TL {}", profile.tech_level);
    case OwnerFault::population:
      return fmt::format("population {}", profile.population);
  }
  return "";
}

/// Nothing where the run cannot tell.
Cell owner_exists(Claim claim) {
  return claim == Claim::world || claim == Claim::empty_hex ? Cell(claim == Claim::world) : Cell();
}

Columns owner_columns() {
  return WorldLabels::columns("", "World") +
         Columns{{"uwp", "UWP", holds::text},
                 {"allegiance", holds::text},
                 {"remark", holds::text.or_null()},
                 {"reason", holds::one_of("military rule|reserve|prison").or_null()}} +
         WorldLabels::columns("owner", "Owner", holds::text.or_null()) +
         Columns{{"owner_parsecs", holds::integer.or_null()},
                 {"owner_exists", holds::flag.or_null()},
                 {"owner_qualifies", holds::flag.or_null()},
                 {"faults", holds::texts},
                 {"verdict", "Verdict", holds::text}} +
         WorldLabels::columns("candidate", "", holds::text.or_null()) +
         Columns{{"candidates", "Best candidates", holds::texts}};
}

void add_world_if_any(Row& row, WorldLabels& places, std::optional<WorldId> world) {
  if (world) return places.add_cells(row, *world);
  row.resize(row.size() + WorldLabels::columns("", "").size());
}

}  // namespace

std::string verdict_on(const Galaxy& galaxy, const Ownership& ownership) {
  const std::string& remark = ownership.remark;
  if (ownership.claim == Claim::unreadable) return remark + " names no hex";
  if (ownership.claim == Claim::unknown_sector) return remark + " is in no sector of this run";
  if (ownership.claim == Claim::empty_hex) return "no world is at " + remark;
  if (!ownership.owner) return ownership.reason.empty() ? "no owner is named" : ownership.reason;
  if (ownership.faults.empty()) return "qualifies";
  std::vector<std::string> faults;
  faults.reserve(ownership.faults.size());
  for (const OwnerFault fault : ownership.faults) {
    faults.push_back(
        fault_text(fault, galaxy.worlds()[*ownership.owner], galaxy.worlds()[ownership.world]));
  }
  return fmt::format("unfit: {}", fmt::join(faults, ", "));
}

void write_owners(const Output& output, const campaign::Run& run,
                  std::span<const Ownership> owners) {
  const auto or_null = [](const std::string& text) { return text.empty() ? Cell() : Cell(text); };
  WorldLabels places(run.gazetteer());
  Table table(output, owner_columns());
  for (const Ownership& ownership : owners) {
    const auto& [id, claim, remark, reason, owner, faults, candidates] = ownership;
    const World& world = run.galaxy().worlds()[id];
    const std::string verdict = verdict_on(run.galaxy(), ownership);
    std::vector<std::string> keys;
    keys.reserve(faults.size());
    for (const OwnerFault fault : faults) {
      keys.emplace_back(fault_keys.at(static_cast<std::size_t>(fault)));
    }
    std::vector<std::string> labels;
    labels.reserve(candidates.size());
    for (const WorldId candidate : candidates) labels.push_back(places[candidate].label);

    Row row;
    places.add_cells(row, id);
    extend(row, {world.uwp, world.allegiance, or_null(remark), or_null(reason)});
    add_world_if_any(row, places, owner);
    extend(row, {owner ? Cell(run.gazetteer().distance(id, *owner)) : Cell(), owner_exists(claim),
                 owner ? Cell(faults.empty()) : Cell(), keys, verdict});
    add_world_if_any(row, places,
                     candidates.empty() ? std::nullopt : std::optional(candidates.front()));
    row.emplace_back(labels);
    table.row(row);
  }
  table.finish();
}

Schema owners_schema() { return array_of(row_of(owner_columns()).named("Ownership")); }

}  // namespace starlane::report
