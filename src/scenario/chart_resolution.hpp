#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>

#include "base/cancellation.hpp"
#include "galaxy/name_batch.hpp"
#include "galaxy/polity_names.hpp"
#include "scenario/chart_edits.hpp"
#include "scenario/scenario.hpp"
#include "starlane/base/error.hpp"

namespace starlane::scenario {

struct ResolvedChart {
  ChartEdits edits;
  std::set<EntryFault> faults;
  ErrorKind kind = ErrorKind::bad_input;  ///< Of the last fault.
  std::set<std::string> notes;
};

/// What the entries of `scenario` for names, labels, routes and paint mean in `galaxy`, whose
/// places `names` finds. A polity's family stands for its provinces too.
ResolvedChart resolve_chart(const Scenario& scenario, const Galaxy& galaxy, const NameBatch& names,
                            const PolityLore& lore, const Cancellation& cancellation);

/// As `find_sector_part`, but a name that an edit has since replaced will do too.
SectorPart find_area(std::span<const Sector> sectors, std::string_view name);

}  // namespace starlane::scenario
