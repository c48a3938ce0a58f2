#pragma once

#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"
#include "campaign/runs/run.hpp"

namespace starlane::campaign {

/// The parts of a UWP in their order, and then the trade codes.
enum class ProfileField {
  starport,
  size,
  atmosphere,
  hydrographics,
  population,
  government,
  law,
  tech_level,
  trade_code,
};

/// The worlds that share a starport, a digit or a trade code.
struct ProfileGroup {
  ProfileField field = ProfileField::starport;
  std::string value;    ///< As written, such as "A" or "Ri".
  std::string meaning;  ///< In plain words; empty for a code that Starlane does not know.
  FigureSums sums;
};

struct Profiles {
  /// By field. A world is in one group of each field, but in one for each of its trade codes.
  std::vector<ProfileGroup> groups;
  FigureSums all;
};

/// The groups that hold any of the `counted` worlds, each field's in the order of their values.
Profiles total_by_profile(const Campaign& campaign, Run& run,
                          const IdVector<WorldId, bool>& counted, Observer& observer);

}  // namespace starlane::campaign
