#pragma once

#include <memory>
#include <string>

#include "api/state/open_run.hpp"
#include "comms/network.hpp"
#include "traffic/courier_links.hpp"

namespace starlane::api {

/// A run's courier networks, as all requests share them.
struct HeldNetworks {
  comms::Networks networks;
  std::string key;  ///< It differs for other networks of the same run.

  std::size_t bytes() const;
};

using SharedNetworks = std::shared_ptr<const HeldNetworks>;

/// Those that the database has now, which may be none. Another program may replace them.
SharedNetworks stored_networks(const OpenRun& run, campaign::Observer& observer);

/// Their links. Couriers count as traffic only where a run has networks stored.
traffic::CourierLinks courier_links_of(const OpenRun& run, campaign::Observer& observer);

/// Those of the database; or, if there are none, those that the settings give. `observer` hears
/// which.
SharedNetworks networks_of(const campaign::Campaign& campaign, const OpenRun& run,
                           campaign::Observer& observer);

}  // namespace starlane::api
