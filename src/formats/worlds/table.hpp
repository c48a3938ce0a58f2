#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/header.hpp"
#include "formats/worlds/inference.hpp"
#include "formats/worlds/lines.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// Who said what the columns are.
enum class LayoutSource { header, setting, values };

/// What one row of a world list turned out to be.
enum class RowKind {
  nothing,     ///< Prose, a ruler or the like.
  empty_hex,   ///< A hex with nothing beside it.
  stray,       ///< No world, but worth a warning in case it was meant for one.
  world,       ///< Its cells may still be wrong.
  misaligned,  ///< A world that is out of line with a header's rule, and was read by its words.
};

/// The rows from one header to the next, or those that have none, and their one layout.
class Table {
 public:
  /// `lines` is at the header, or else at the first row. `named` is the user's layout, if any.
  Table(const std::optional<Header>& header, const Lines& lines, const Layout& named);

  const Layout& layout() const { return layout_; }
  LayoutSource source() const { return source_; }
  /// As far as the columns show.
  BaseLetters letters() const { return letters_; }

  /// The column that was taken for the remarks, if it turned out to be prose.
  std::optional<std::size_t> prose_column() const { return prose_column_; }

  /// The usual case: a world that is as the layout says.
  bool read_regular(std::string_view row);
  /// Any row that is neither that nor a header. Throws `BadLine`.
  RowKind read_irregular(std::string_view row, int line);

  /// Of the latest world. They last until the next read.
  const RowCutter& cut() const { return cutter_; }
  /// The first that was met.
  const std::optional<Ambiguity>& ambiguity() const { return ambiguity_; }

 private:
  void follow_setting(const Layout& named, const std::optional<Header>& header, const Lines& lines);
  bool follow_header(const Header& header, const Lines& lines);
  void check_headings(const Header& header, std::span<const WorldLine> worlds);
  void infer(std::span<const WorldLine> worlds);
  void drop_prose(std::span<const WorldLine> worlds, Field as);
  std::span<const WorldLine> sample(const Lines& lines);
  Guidance guidance() const { return {order_, weight_, layout_.habits}; }
  bool fits(std::string_view row, std::ptrdiff_t shift);
  RowKind read_cells(std::string_view row, int line);
  RowKind read_words(std::string_view row, int line);
  void refuse_if_meant_for_world(std::string_view row);
  void cut_alone(std::string_view row, int line);
  std::string_view with_spaces_only(std::string_view row);

  Layout layout_;
  std::vector<Field> order_;  ///< For rows that are out of line.
  Guidance::Weight weight_ = Guidance::Weight::hint;
  LayoutSource source_ = LayoutSource::values;
  bool is_certain_ = false;  ///< A rule, separators or the user fix the columns; values do not.
  BaseLetters letters_ = BaseLetters::legacy;
  std::optional<Ambiguity> ambiguity_;
  RowCutter cutter_;
  std::string expanded_;
  std::optional<std::vector<WorldLine>> sample_;  ///< Only while the layout is found.
  std::optional<std::size_t> prose_column_;
  bool has_false_bases_ = false;
};

}  // namespace starlane::formats
