#pragma once

#include <span>
#include <string>

namespace starlane::formats {

struct WorldLine {
  int number = 0;
  std::string text;  ///< It holds a UWP, or the digits of one.
};

/// What a list means by signs that mean something else in others. One row cannot show it.
struct Habits {
  char none_mark = 0;    ///< Such as "x", where other lists leave a cell blank.
  bool n_is_no = false;  ///< It has a Y too, so an N under "Naval" is no naval base.
  std::string initials;  ///< The letters that stand for trade codes, as R may for "rich".
  int initials_seen = 0;
  char spacer = 0;  ///< A separator that only parts words, since the rows' cells do not line up.

  friend bool operator==(const Habits&, const Habits&) = default;
};

/// Tests the lone letters of `lines` against what their UWPs imply. It finds no spacer.
Habits find_habits(std::span<const WorldLine> lines);

}  // namespace starlane::formats
