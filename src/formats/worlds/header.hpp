#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/fields.hpp"

namespace starlane::formats {

/// What a header row says of the rows below it.
struct Header {
  std::vector<Field> fields;
  char separator = 0;               ///< 0 for fixed columns.
  std::vector<std::size_t> starts;  ///< Of fixed columns, in characters.
  bool ruled = false;               ///< A row of dashes gave the starts.
  std::vector<std::string> unused;  ///< The headings that are not understood, or that yielded.
  std::string repeated;             ///< A heading that is there twice, so that neither yields.

  bool has(Field field) const;
  bool is_complete() const { return has(Field::hex) && has(Field::uwp); }
  bool is_second_survey() const;
};

/// `row` as a header, if it names the hex or the UWP and some other field.
/// `below` is the next row that is not blank, which may be the dashes.
std::optional<Header> read_header(std::string_view row, std::string_view below);

}  // namespace starlane::formats
