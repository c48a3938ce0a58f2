#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "creation/chance.hpp"
#include "creation/rules/rules.hpp"
#include "sample/names.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::creation {

/// Coins names and codes that nothing in a galaxy has yet. A `style` is an index into its styles.
class Namer {
 public:
  /// `styles` must outlive it. `known_codes` are the allegiances that mean something already.
  Namer(std::span<const NameStyle> styles, const Galaxy& loaded,
        const std::set<std::string>& known_codes, Dice dice);
  Namer(const Namer&) = delete;
  Namer& operator=(const Namer&) = delete;

  std::string word(std::size_t style) { return names_.word(style); }
  void reserve(std::string_view name) { names_.reserve(name); }

  /// Four letters that begin as the name does. Empty if it has no Latin letter.
  std::string abbreviation(std::string_view sector);

  /// "VaCo" for the "Valence" "Concord", or the like if that is taken.
  std::string polity_code(std::string_view word, std::string_view form_of_state);

 private:
  char any_small_letter() { return static_cast<char>('a' + random_.between(0, 25)); }

  Random random_;
  sample::Names names_;                  ///< It draws from `random_`.
  std::set<std::string> abbreviations_;  ///< Folded, like the codes.
  std::set<std::string> codes_;
};

/// The style that most of `names` could be of; none if that is too few to tell.
std::optional<std::size_t> style_among(std::span<const NameStyle> styles,
                                       const std::vector<std::string>& names);

}  // namespace starlane::creation
