#pragma once

#include "api/state/uploads.hpp"
#include "campaign/campaign.hpp"
#include "campaign/inputs.hpp"

namespace starlane::api {

/// The settings, with what the user has said of the upload.
formats::LoadOptions options_for(const campaign::Campaign& campaign, const Upload& upload);

/// Reads its files as a folder, and goes on after errors. With `as_written`, it derives no trade
/// codes whatever the settings say.
campaign::Findings read_upload(const campaign::Campaign& campaign, const Upload& upload,
                               bool as_written = false);

}  // namespace starlane::api
