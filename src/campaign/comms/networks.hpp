#pragma once

#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "comms/network.hpp"

namespace starlane::campaign {

/// The courier networks that the settings give the polities of a run, which are named by code,
/// family or name. Without names, it is all of some size. `results` are the run's.
/// Throws `Error` for a name that the galaxy lacks.
comms::Networks design_networks(const Campaign& campaign, const Run& run,
                                const trade::Results& results,
                                const std::vector<std::string>& polities, Observer& observer);

/// Networks for `run`, of the polities and with the promises of `models`, which are another run's.
comms::Networks design_again(const Campaign& campaign, Run& run, const comms::Networks& models,
                             Observer& observer);

/// The allegiance codes and families that `polities` stand for. None is a member of another.
std::vector<std::string> polity_codes(const Campaign& campaign, const Run& run,
                                      const std::vector<std::string>& polities, Observer& observer);

enum class Replacing { all, same_polities };

/// Stores `networks` with the run. A polity is the same as its family and its members.
void keep_networks(const Campaign& campaign, const Run& run, const comms::Networks& networks,
                   Replacing replacing, Observer& observer);

/// What serves for a run that has no networks stored: those of all its polities, with a note.
comms::Networks stand_in_networks(const Campaign& campaign, const Run& run,
                                  const trade::Results& results, Observer& observer);

/// Those that are stored with the run, or else the stand-ins.
comms::Networks networks_of(const Campaign& campaign, Run& run, Observer& observer);

}  // namespace starlane::campaign
