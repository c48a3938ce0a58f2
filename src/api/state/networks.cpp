#include "api/state/networks.hpp"

#include <fmt/core.h>

#include "api/state/note_recorder.hpp"
#include "campaign/comms/networks.hpp"

namespace starlane::api {

std::size_t HeldNetworks::bytes() const {
  std::size_t bytes = sizeof(*this);
  for (const comms::Network& network : networks) {
    bytes += sizeof(network) + (network.links.size() * sizeof(comms::Link)) +
             (network.members.size() * sizeof(comms::Member));
  }
  return bytes;
}

SharedNetworks stored_networks(const OpenRun& run, campaign::Observer& observer) {
  const OpenRun::Reader reader(run, observer);
  const auto checksum = reader->networks_checksum();
  if (!checksum) return std::make_shared<HeldNetworks>();
  const std::string key = fmt::format("networks/{}", *checksum);
  return run.cached(
      key, [&] { return std::make_shared<HeldNetworks>(HeldNetworks{reader->networks(), key}); });
}

traffic::CourierLinks courier_links_of(const OpenRun& run, campaign::Observer& observer) {
  return traffic::CourierLinks(stored_networks(run, observer)->networks);
}

SharedNetworks networks_of(const campaign::Campaign& campaign, const OpenRun& run,
                           campaign::Observer& observer) {
  if (SharedNetworks held = stored_networks(run, observer); !held->networks.empty()) return held;
  const std::string key = "networks/designed";
  return cached_with_notes(run, key, observer, [&](campaign::Observer& heard) {
    return std::make_shared<HeldNetworks>(
        HeldNetworks{stand_in_networks(campaign, run.stored(), run.results(), heard), key});
  });
}

}  // namespace starlane::api
