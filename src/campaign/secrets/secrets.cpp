#include "campaign/secrets/secrets.hpp"

#include <algorithm>

#include "campaign/state_storage.hpp"
#include "galaxy/area_names.hpp"
#include "store/tables/runs.hpp"
#include "store/tables/secret_rows.hpp"

namespace starlane::campaign {

Secrets read_secrets(const Campaign& campaign) {
  return read_if_stored(campaign, store::read_secrets);
}

const World* body_at(const Galaxy& galaxy, Hex hex) {
  if (const auto world = galaxy.world_at(hex)) return &galaxy.worlds()[*world];
  const auto anomaly = std::ranges::lower_bound(galaxy.anomalies(), hex, {}, &World::hex);
  return anomaly != galaxy.anomalies().end() && anomaly->hex == hex ? &*anomaly : nullptr;
}

PlaceName place_name(const Galaxy& galaxy, Hex hex) {
  const World* const body = body_at(galaxy, hex);
  return {body != nullptr ? body->name : "", galaxy.sector_of(hex).name};
}

Places places_in_areas(const Galaxy& galaxy, const std::vector<std::string>& areas) {
  Places places;
  for (const std::string& name : areas) {
    const SectorPart area = find_sector_part(galaxy.sectors(), name);
    const auto add = [&](const World& body) {
      if (area.contains(body.hex)) places.emplace(body.hex, place_name(galaxy, body.hex));
    };
    std::ranges::for_each(galaxy.worlds(), add);
    std::ranges::for_each(galaxy.anomalies(), add);
  }
  return places;
}

void set_visibility(const Campaign& campaign, const Places& places, Visibility visibility,
                    IfNoDatabase if_missing, Observer& observer) {
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    for (const auto& [hex, name] : places) store::write_visibility(database, hex, visibility, name);
  });
}

void set_players_view(const Campaign& campaign, PlayersView view, IfNoDatabase if_missing,
                      Observer& observer) {
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    store::write_players_view(database, view);
  });
}

std::vector<RunInfo> set_privacy(const Campaign& campaign, const std::set<RunId>& runs,
                                 bool is_private, Observer& observer) {
  std::vector<RunInfo> changed;
  in_one_transaction(campaign, IfNoDatabase::refuse, observer, [&](store::Connection& database) {
    for (const RunId run : runs)
      store::write_privacy(database, store::find_run(database, run).id, is_private);
    for (const RunId run : runs) changed.push_back(store::find_run(database, run));
  });
  return changed;
}

}  // namespace starlane::campaign
