#include "platform/network.hpp"

#include <arpa/inet.h>
#include <netinet/in.h>

namespace starlane::platform {

AddressKind kind_of_address(const std::string& address) {
  if (in_addr four{}; ::inet_pton(AF_INET, address.c_str(), &four) == 1) {
    if (address.starts_with("127.")) return AddressKind::loopback;
    return four.s_addr == 0 ? AddressKind::wildcard : AddressKind::other;
  }
  in6_addr six{};
  if (::inet_pton(AF_INET6, address.c_str(), &six) != 1) return AddressKind::invalid;
  if (IN6_IS_ADDR_LOOPBACK(&six)) return AddressKind::loopback;
  return IN6_IS_ADDR_UNSPECIFIED(&six) ? AddressKind::wildcard : AddressKind::other;
}

}  // namespace starlane::platform
