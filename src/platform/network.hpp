#pragma once

#include <string>
#include <vector>

namespace starlane::platform {

enum class AddressKind { invalid, loopback, wildcard, other };

/// Of an IPv4 or IPv6 address in figures.
AddressKind kind_of_address(const std::string& address);

/// The IPv4 addresses of this machine's interfaces that are up, other than loopback.
std::vector<std::string> own_addresses();

/// Empty if the machine has none.
std::string own_name();

}  // namespace starlane::platform
