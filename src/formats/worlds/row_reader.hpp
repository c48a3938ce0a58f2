#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/header.hpp"
#include "formats/worlds/legacy.hpp"
#include "formats/worlds/make_world.hpp"

namespace starlane::formats {

/// What one row of a world list turned out to be.
struct Row {
  enum class Kind {
    nothing,    ///< Prose, a ruler or the like.
    empty_hex,  ///< A hex with nothing beside it.
    stray,      ///< No world, but worth a warning in case it was meant for one.
    world,      ///< Its cells may still be wrong.
    crooked,    ///< A world that was read by its words, as it is out of line with the header.
  };
  Kind kind = Kind::nothing;
  Cells cells;
  BaseLetters letters = BaseLetters::legacy;
};

/// Cuts the rows of a file into cells, under the header in force or without one.
/// The cells last until the next call.
class RowReader {
 public:
  explicit RowReader(std::string_view file_text) : file_text_(file_text) {}

  const std::optional<Header>& header() const { return header_; }
  void set_header(Header header);

  /// The usual case: a world that is as the header says. Throws `BadLine`.
  std::optional<Row> read_regular(std::string_view row);

  /// Any row that is neither that nor a header. Throws `BadLine`.
  Row read_irregular(std::string_view row);

 private:
  Row read_under_separators(std::string_view row, const Header& header);
  Row read_under_columns(std::string_view row, const Header& header);
  Row read_without_header(std::string_view row);
  std::optional<Row> read_in_known_order(std::string_view row);
  std::string_view with_spaces_only(std::string_view row);

  std::string_view file_text_;
  std::optional<Header> header_;
  BaseLetters letters_ = BaseLetters::legacy;
  std::optional<LegacyStyle> style_;
  std::vector<std::string> texts_;
  std::string expanded_;
};

}  // namespace starlane::formats
