#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "api/question.hpp"
#include "server/http/message.hpp"
#include "server/options.hpp"

namespace starlane::server {

/// Decides who may ask and who may change. It never changes, so threads may share it.
class AccessControl {
 public:
  /// `port` is the one that was taken.
  AccessControl(const Options& options, std::uint16_t port,
                api::Audience highest = api::Audience::referee);

  /// Throws `api::Forbidden` for a foreign `Host`, by which a web site could pose as this server
  /// (DNS rebinding).
  void check_host(const Request& request) const;
  /// Throws `api::Forbidden` for a change that another site's page has asked for.
  static void check_origin(const Request& request);

  /// The referee looks through the players' eyes with the header "Starlane-Audience: player".
  api::Audience audience_of(const Request& request) const;
  /// A player, if the server has no referee.
  api::Audience highest_audience() const { return highest_audience_; }

  bool is_shared() const { return !secret_.empty(); }
  /// With the secret, if there is one.
  const std::string& referee_address() const { return referee_address_; }
  /// None unless it is shared.
  const std::vector<std::string>& player_addresses() const { return player_addresses_; }

 private:
  api::Audience highest_audience_;
  std::string secret_;
  std::vector<std::string> hosts_;  ///< In lower case, without a port, which a tunnel may change.
  std::string referee_address_;
  std::vector<std::string> player_addresses_;
};

}  // namespace starlane::server
