#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "comms/network.hpp"
#include "server/state/open_run.hpp"

namespace starlane::server {

/// A run's courier networks, as all threads share them. The server never stores any.
struct HeldNetworks {
  comms::Networks networks;
  std::string key;  ///< It differs for other networks of the same run.
  std::vector<std::string> notes;

  std::size_t bytes() const;
};

using SharedNetworks = std::shared_ptr<const HeldNetworks>;

/// Those that the database has now, which may be none. Another program may replace them.
SharedNetworks stored_networks(const OpenRun& run);

/// The same; or, if there are none, those that the settings give. `observer` hears which.
SharedNetworks networks_of(const campaign::Campaign& campaign, const OpenRun& run,
                           campaign::Observer& observer);

}  // namespace starlane::server
