#include "server/state/networks.hpp"

#include <fmt/core.h>

#include <utility>

#include "campaign/comms/networks.hpp"
#include "server/notes.hpp"

namespace starlane::server {

std::size_t HeldNetworks::bytes() const {
  std::size_t bytes = sizeof(*this);
  for (const comms::Network& network : networks) {
    bytes += sizeof(network) + (network.links.size() * sizeof(comms::Link)) +
             (network.members.size() * sizeof(comms::Member));
  }
  return bytes;
}

SharedNetworks stored_networks(const OpenRun& run) {
  return run.read([&](campaign::Run& stored) -> SharedNetworks {
    const auto checksum = stored.networks_checksum();
    if (!checksum) return std::make_shared<HeldNetworks>();
    const std::string key = fmt::format("networks/{}", *checksum);
    return run.cached(
        key, [&] { return std::make_shared<HeldNetworks>(HeldNetworks{stored.networks(), key}); });
  });
}

SharedNetworks networks_of(const campaign::Campaign& campaign, const OpenRun& run,
                           campaign::Observer& observer) {
  SharedNetworks held = stored_networks(run);
  if (!held->networks.empty()) return held;
  const std::string key = "networks/designed";
  held = run.cached(key, [&] {
    Notes notes;
    auto networks = campaign::stand_in_networks(campaign, run.stored(), run.results(), notes);
    return std::make_shared<HeldNetworks>(HeldNetworks{std::move(networks), key, notes.sentences});
  });
  for (const std::string& note : held->notes) observer.note(note);
  return held;
}

}  // namespace starlane::server
