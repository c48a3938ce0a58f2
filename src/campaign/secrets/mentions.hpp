#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "campaign/secrets/notes.hpp"

namespace starlane::campaign {

/// A text in which to look for names.
class Wording {
 public:
  explicit Wording(std::string_view text);

  /// Whether `name` stands in it as whole words, whatever the case and accents.
  bool mentions(std::string_view name) const;

 private:
  std::string words_;  ///< Folded, with a space for each mark and at both ends.
};

/// A warning for each of `hidden` that is named in one of `notes` which players can read. Such a
/// note may be a rumour that the referee means to spread, so it is not left out.
std::vector<std::string> mentions_in_notes(const std::vector<WorldNote>& notes,
                                           const SecretWorlds& secrets, const Places& hidden);

/// A warning for each of `hidden` whose subsector is named after it.
std::vector<std::string> mentions_in_subsectors(const Galaxy& galaxy, const Places& hidden);

Places hidden_among(const SecretWorlds& secrets);

}  // namespace starlane::campaign
