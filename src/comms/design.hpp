#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "base/cancellation.hpp"
#include "comms/network.hpp"
#include "comms/polities.hpp"

namespace starlane::comms {

/// A network that keeps `rules.promise`, and from which no link that it added can go without
/// breaking it. Throws `Error` if the polity is too large.
Network design_network(const Situation& situation, const Polity& polity, const Rules& rules,
                       int threads = 1, const Cancellation& cancellation = {});

/// Told, by one thread at a time, how many of how many worlds are dealt with. It may throw.
using Progress = std::function<void(std::int64_t done, std::int64_t total)>;

/// One for each of `polities`, which share no world. One thread at a time tells `progress` or asks
/// `cancellation`.
Networks design_networks(const Situation& situation, std::span<const Polity> polities,
                         const Rules& rules, int threads, const Progress& progress,
                         const Cancellation& cancellation = {});

/// The largest polity first, and equals by their codes.
void put_in_order(Networks& networks);

}  // namespace starlane::comms
