#pragma once

#include <string>

#include "campaign/runs/run.hpp"
#include "galaxy/polity_names.hpp"

/// What decides a run beside its sector files, as TOML for the `exported` part of its galaxy. Each
/// is empty if there is nothing to say.
namespace starlane::campaign {

/// The rules, unless they are the usual ones, and the deep-space stations.
std::string settings_of_export(const Run& run, const Galaxy& exported);

/// The closed worlds, the cuts and the embargoes.
std::string scenario_of_export(const Run& run, const Galaxy& exported, const PolityLore& lore);

}  // namespace starlane::campaign
