#pragma once

#include "campaign/campaign.hpp"
#include "campaign/inputs.hpp"
#include "server/state/uploads.hpp"

namespace starlane::server {

/// Reads its files as a folder, and goes on after errors. With `as_written`, it derives no trade
/// codes whatever the settings say.
campaign::Findings read_upload(const campaign::Campaign& campaign, const Upload& upload,
                               bool as_written = false);

}  // namespace starlane::server
