#pragma once

#include <string>
#include <vector>

#include "campaign/records.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::campaign {

/// A world that is of another polity in the later of two runs.
struct Handover {
  WorldId world;  ///< The comparison's.
  Change<std::string> allegiance;
  Change<std::string> polity;  ///< As maps call it; empty for none.
};

/// By the polities that lost and won them, and then in world order. A new code within one polity is
/// no handover, and neither is a world that only one run has.
std::vector<Handover> handovers_in(const Comparison& comparison, const trade::Rules::Allies& allies,
                                   const PolityLore& lore);

}  // namespace starlane::campaign
