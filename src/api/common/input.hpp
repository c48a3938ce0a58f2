#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/parameters.hpp"
#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::api {

/// The sector files that a command was given.
struct Input {
  std::vector<std::filesystem::path> paths;
  std::optional<std::filesystem::path> sector_list;
  std::vector<std::string> sectors;

  /// The option that chose among the sectors; empty if none did.
  std::string_view selection() const {
    return sector_list ? "--sectors" : sectors.empty() ? "" : "--sector";
  }
  bool empty() const { return paths.empty() && selection().empty(); }
};

/// For a command. The files go under `usage`, "INPUT" or "--input PATH".
Parameter& declare_input(Parameters& parameters, Input& input, std::string_view usage = "INPUT");

formats::LoadOptions load_options(const Input& input, const campaign::Campaign& campaign);

/// The galaxy in the inputs, or the sample if there are none. Sums up the warnings in notes, and
/// throws `Error` with the first error.
Galaxy load_galaxy(const Input& input, const campaign::Campaign& campaign,
                   campaign::Observer& observer);

}  // namespace starlane::api
