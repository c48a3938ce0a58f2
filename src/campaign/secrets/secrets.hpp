#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "campaign/state.hpp"
#include "records/secrets.hpp"

// What the referee keeps from the players. Each change is one transaction.
namespace starlane::campaign {

using records::PlaceName;
using records::PlayersView;
using records::Secrets;
using records::SecretWorlds;
using records::Visibility;

/// None without a database.
Secrets read_secrets(const Campaign& campaign);

using Places = std::map<Hex, PlaceName>;

/// The world or anomaly there; null if the hex is empty.
const World* body_at(const Galaxy& galaxy, Hex hex);

/// `hex` must lie in a sector of the galaxy.
PlaceName place_name(const Galaxy& galaxy, Hex hex);

/// The worlds and anomalies of the sectors and subsectors that a user names. Throws `Error`.
Places places_in_areas(const Galaxy& galaxy, const std::vector<std::string>& areas);

void set_visibility(const Campaign& campaign, const Places& places, Visibility visibility,
                    IfNoDatabase if_missing, Observer& observer);

void set_players_view(const Campaign& campaign, PlayersView view, IfNoDatabase if_missing,
                      Observer& observer);

/// Gives the runs as they then are. Throws `Error`, and changes nothing, unless all of them exist.
std::vector<RunInfo> set_privacy(const Campaign& campaign, const std::set<RunId>& runs,
                                 bool is_private, Observer& observer);

}  // namespace starlane::campaign
