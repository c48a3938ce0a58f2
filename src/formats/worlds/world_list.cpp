#include "formats/worlds/world_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/markup.hpp"
#include "formats/worlds/row_reader.hpp"
#include "formats/worlds/separated.hpp"
#include "starlane/base/error.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

std::string first_filled_line(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = without_line_markup(take_until(text, '\n'));
    if (!trim(line).empty()) return text::tidy(line.substr(0, max_line_bytes));
  }
  return {};
}

/// Whether `line`, which is no world, ends as one does: a PBG, and later a star.
bool ends_like_world(std::string_view line) {
  const auto words = split_words(line);
  for (auto word = std::ranges::find_if(words, is_pbg_word); word != words.end(); ++word) {
    if (starts_with_star({word, words.end()})) return true;
  }
  return false;
}

std::string unused_columns_note(const std::vector<std::string>& headings) {
  std::string list;
  for (const std::string& heading : headings) list += (list.empty() ? "" : ", ") + excerpt(heading);
  return headings.size() == 1 ? fmt::format("the column {} is not used", list)
                              : fmt::format("the columns {} are not used", list);
}

class WorldListReader {
 public:
  WorldListReader(std::string_view text, Reading reading)
      : rest_(text), last_line_is_ended_(text.ends_with('\n')), reading_(reading), rows_(text) {}

  WorldList read() && {
    for (int breaks = 0; !rest_.empty(); line_ += 1 + breaks) {
      const std::string_view row = without_line_markup(take_row(rest_));
      breaks = contains(row, '\n') ? static_cast<int>(std::ranges::count(row, '\n')) : 0;
      if (can_pass_over(row)) continue;
      try {
        read_untidy(row);
      } catch (const BadLine& bad) {
        // Under a header that lacks a column every row fails, and the header is the cause.
        const bool header_at_fault = !list_.doubt.empty() && !rows_.header() && holds_uwp(row);
        if (header_at_fault) {
          report_once(Severity::error, list_.doubt + "; name one so");
        } else {
          report(Severity::error, bad.what());
        }
        list_.convincing |= header_at_fault;
      }
    }
    constexpr std::size_t more_than_a_few = 5;
    list_.convincing |= worlds_ > std::min(other_lines_, more_than_a_few);
    list_.listings = std::move(listings_).finish();
    return std::move(list_);
  }

 private:
  /// A row that starts with its hex can be neither a header nor the start of another sector.
  bool can_pass_over(std::string_view row) {
    const auto& header = rows_.header();
    if (reading_ == Reading::everything || row.empty() || !is_digit(row.front()) || !header ||
        header->has(Field::sector)) {
      return false;
    }
    list_.complete = false;
    comment_above_.reset();
    return true;
  }

  void read_untidy(std::string_view row) {
    if (row.size() > max_line_bytes) row = without_empty_cells(row);
    if (row.size() > max_line_bytes) {
      throw BadLine(fmt::format("the line is longer than the limit of {} bytes", max_line_bytes));
    }
    if (text::is_printable_ascii(row) && !row.starts_with('"')) {
      read_line(row);
    } else {
      const std::string tidied = text::tidy(row);
      read_line(sole_quoted_cell(tidied).value_or(tidied));
    }
  }

  void read_line(std::string_view line) {
    const std::string_view content = trim(line);
    if (content.empty()) return;
    if (content.front() == '#') {
      read_commented(content);
      return;
    }
    comment_above_.reset();
    if (const auto row = rows_.read_regular(line)) {
      take(*row, line);
    } else if (!take_header(line)) {
      take(rows_.read_irregular(line), line);
    }
  }

  void read_commented(std::string_view line) {
    const std::string_view comment = trim(without_empty_cells(line.substr(1)));
    const auto above = std::exchange(comment_above_, std::string(comment));
    const auto position = position_in_comment(comment);
    if (position && (in_preamble_ || above)) {
      listings_.turn_to_position(*position, std::exchange(in_preamble_, true), line_);
      listings_.current().description.add_name(name_in_comment(above.value_or("")));
      list_.convincing = true;
      return;
    }
    read_comment(comment, listings_.current().description);
    const auto& header = rows_.header();
    if (!header) {
      take_commented_header(line);
    } else if (header->fields.front() != Field::hex && holds_uwp(line)) {
      report(Severity::warning,
             "this world is left out as a comment; if it is wanted, do not start it with #");
    }
  }

  /// Some programs write the header as a comment, and some number the rows under "#".
  void take_commented_header(std::string_view line) {
    if (contains(line, ':') || line.find_first_of(separators) == std::string_view::npos) return;
    auto header = read_header(line, "");
    if (header && header->separator != 0 && header->is_complete() &&
        contains(first_filled_line(rest_), header->separator)) {
      begin_table(*std::move(header));
    }
  }

  bool take_header(std::string_view line) {
    if (is_digit(line.front()) || holds_uwp(line) || std::ranges::none_of(line, is_letter)) {
      return false;
    }
    auto header = read_header(line, first_filled_line(rest_));
    if (!header) return false;
    if (!header->is_complete()) {
      list_.doubt = fmt::format("the header row in line {} has no {} column", line_,
                                header->has(Field::hex) ? "UWP" : "Hex");
      return false;
    }
    begin_table(*std::move(header));
    return true;
  }

  void begin_table(Header header) {
    if (!header.repeated.empty()) {
      report(Severity::error,
             fmt::format("two columns mean {}; rename or remove one", excerpt(header.repeated)),
             false);
    }
    if (!header.unused.empty()) report_once(Severity::note, unused_columns_note(header.unused));
    rows_.set_header(std::move(header));
    in_preamble_ = false;
    list_.convincing = true;
  }

  void take(const Row& row, std::string_view line) {
    const bool no_world = row.kind == Row::Kind::nothing || row.kind == Row::Kind::stray;
    if (no_world && line_without_pbg_ == line_ - 1 && ends_like_world(line)) {
      report(Severity::error, "this seems to be the end of the line above; join the two", false);
      return;
    }
    switch (row.kind) {
      case Row::Kind::nothing:
        ++other_lines_;
        return;
      case Row::Kind::empty_hex:
        report_once(Severity::note, "a hex with nothing beside it is taken for empty space");
        return;
      case Row::Kind::stray:
        ++other_lines_;
        report(Severity::warning,
               fmt::format("{} is not a world and was passed over; start the line with # to say so",
                           excerpt(trim(without_empty_cells(line)))));
        return;
      case Row::Kind::crooked:
        report(Severity::warning,
               "the fields do not line up with the header, so they were told by their shapes; "
               "mend the spacing");
        [[fallthrough]];
      case Row::Kind::world:
        take_world(row, line);
    }
  }

  void take_world(const Row& row, std::string_view line) {
    in_preamble_ = false;
    if (++worlds_ > max_worlds) {
      throw Error(fmt::format("it holds more than the limit of {} worlds", max_worlds));
    }
    const auto& header = rows_.header();
    const std::string_view label = row.cells[Field::sector];
    if (!is_empty_code(label)) {
      listings_.turn_to_label(label, line_);
    } else if (listings_.size() > 1 && header && header->has(Field::sector)) {
      report_once(Severity::warning,
                  "an empty Sector cell is taken to repeat the one above; fill it in");
    }
    std::vector<std::string> warnings;
    Listing& listing = listings_.current();
    const std::size_t lines_left = rest_.size() / line.size();
    if (worlds_ == 1) listing.worlds.reserve(std::min(lines_left + 1, sector_hexes));
    listing.add(make_world(row.cells, row.letters, warnings), line_);
    for (std::string& warning : warnings) report(Severity::warning, std::move(warning));
    warn_of_layout(row.cells);
  }

  void warn_of_layout(const Cells& cells) {
    // Rows are often numbered in a column without a heading.
    if (!is_empty_code(cells[Field::unnamed]) && !is_number(cells[Field::unnamed])) {
      report_once(Severity::warning, "a column without a heading is not read; give it one");
    }
    if (!cells[Field::pbg].empty()) return;
    if (rest_.empty() && !last_line_is_ended_ && worlds_ > 1 && !line_without_pbg_) {
      report(Severity::warning,
             "the file seems to be cut short in this line; fetch or save it again");
    }
    line_without_pbg_ = line_;
    if (!rows_.header() && (!cells[Field::allegiance].empty() || !cells[Field::zone].empty())) {
      report_once(
          Severity::warning,
          "with no PBG, zone and allegiance were told by the gaps; add a header row to be sure");
    }
  }

  void report(Severity severity, std::string message, bool skippable = true) {
    add_fault(listings_.current().faults, {severity, line_, std::move(message), skippable});
  }

  void report_once(Severity severity, const std::string& message) {
    if (said_.insert(message).second) report(severity, message, false);
  }

  std::string_view rest_;
  bool last_line_is_ended_;
  Reading reading_;
  RowReader rows_;
  Listings listings_;
  WorldList list_;
  int line_ = 1;
  std::optional<int> line_without_pbg_;  ///< Of the latest such world.
  bool in_preamble_ = true;
  std::optional<std::string> comment_above_;
  std::size_t worlds_ = 0;
  std::size_t other_lines_ = 0;
  std::set<std::string> said_;
};

}  // namespace

bool WorldList::is_sector_file() const {
  return convincing || std::ranges::any_of(listings, [](const Listing& listing) {
           return !listing.worlds.empty() ||
                  std::ranges::count(listing.faults, Severity::error, &Fault::severity) > 0;
         });
}

WorldList read_world_list(std::string_view text, Reading reading) {
  return WorldListReader(text, reading).read();
}

}  // namespace starlane::formats
