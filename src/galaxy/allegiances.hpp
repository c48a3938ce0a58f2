#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane {

/// Whether a world with that allegiance code is of `side`, which is a code or a family.
bool is_of_side(const std::string& code, const std::string& side, const PolityLore& lore);

/// The one of two sides that is a code of the other's family, if either is.
std::optional<std::string> province_among(const std::string& one, const std::string& other,
                                          const PolityLore& lore);

/// The allegiance codes of a galaxy's worlds, and the names that users know them by. Only one
/// thread at a time may look up names.
class Allegiances {
 public:
  struct Meaning {
    std::set<std::string> sides;  ///< Codes and families, spelt as the galaxy and the rules do.
    std::set<std::string> codes;  ///< All that are of these sides and occur in the galaxy.
    std::string inference;        ///< A sentence, if it was taken for the name of a polity.
  };

  /// The arguments must outlive this.
  Allegiances(const Galaxy& galaxy, const PolityLore& lore);

  /// The family that the rules put a code in, or else the code.
  const std::string& family_of(const std::string& code) const;

  /// What "ZhIN", "Zh" or "Zhodani" stands for; no sides if no world is of it. Letter case matters
  /// only where it tells codes apart, as it does NaXx and NaXX.
  Meaning meaning_of(const std::string& name) const;

  /// The same, but it throws `Error` with the nearest name.
  Meaning find(const std::string& name) const;

 private:
  /// A side under one name of its polity, which may differ from sector to sector.
  struct Polity {
    std::string name;
    std::string side;
    std::string folded_name;
    std::string folded_state;  ///< Without the province.
  };

  /// By name. They are slow to find, so that is done when they are first needed.
  const std::vector<Polity>& polities() const;
  Meaning meaning_as_polity(const std::string& name) const;

  const Galaxy& galaxy_;
  const PolityLore& lore_;
  std::map<std::string, std::string> families_;            ///< By member.
  std::map<std::string, std::set<SectorPosition>> sides_;  ///< Where each has worlds.
  mutable std::optional<std::vector<Polity>> polities_;
};

}  // namespace starlane
