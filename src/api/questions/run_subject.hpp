#pragma once

#include <optional>
#include <string>

#include "api/context.hpp"
#include "api/state/networks.hpp"
#include "campaign/comms/drawing.hpp"

namespace starlane::api {

/// What a client's map of a whole run is drawn from.
struct RunSubject {
  /// `since` names a run to compare with.
  RunSubject(const std::optional<std::string>& since, campaign::CouriersShown shown,
             Context& context);

  /// It must not outlive this.
  render::Subject subject(const campaign::Campaign& campaign) const;

  SharedRun run;
  SharedRun baseline;  ///< May be null.
  SharedNetworks networks;
  std::string title;  ///< Of `run`. Several dates may share an atlas, so only a sheet has its date.
};

}  // namespace starlane::api
