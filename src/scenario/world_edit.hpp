#pragma once

#include <map>
#include <optional>
#include <string>

#include "starlane/galaxy/world.hpp"

namespace starlane::scenario {

/// New values for some fields of the world at one hex, each spelt as a sector file would have it.
class WorldEdit {
 public:
  /// The hex is empty in the galaxy that is to be changed.
  bool is_new = false;

  /// Gives a field its value, in place of any that it had. Those from `starport` to
  /// `tech_level` are the digits of the UWP. Throws `Error` that says what is wrong with the field
  /// or the text.
  void set(const std::string& field, const std::string& text);

  /// What the edit makes of a field, if it says: a whole UWP gives its digits too.
  std::optional<std::string> value_of(const std::string& field) const;

  /// The whole UWP, if there is one, has taken in any digits that were set.
  const std::map<std::string, std::string>& fields() const { return fields_; }

  /// Whether it sets the UWP, or a digit of it.
  bool changes_profile() const;

  void apply_to(World& world) const;

  /// An edit that leaves nothing of the fields that a world had before.
  static WorldEdit blank();

  friend bool operator==(const WorldEdit&, const WorldEdit&) = default;

 private:
  std::map<std::string, std::string> fields_;
};

}  // namespace starlane::scenario
