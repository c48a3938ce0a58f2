#include "formats/worlds/world_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <set>
#include <utility>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/layout_warning.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/spread_uwps.hpp"
#include "starlane/base/error.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// Whether `line`, which is no world, ends as one does: a PBG, and later a star.
bool ends_like_world(std::string_view line) {
  const auto words = split_words(line);
  return std::any_of(std::ranges::find_if(words, is_pbg_word), words.end(),
                     [](std::string_view word) { return is_spectral_class(word.substr(0, 2)); });
}

/// A ruler, or a key such as "15-18: HexNbr". It would be untrue of the list in another format.
bool describes_columns(std::string_view line) {
  line = trim(line);
  return std::ranges::none_of(line, is_letter) ||
         (contains(line, ':') && line.find_first_not_of("0123456789- ") == line.find(':'));
}

std::string unused_columns_note(const std::vector<std::string>& headings) {
  std::string list;
  for (const std::string& heading : headings) list += (list.empty() ? "" : ", ") + excerpt(heading);
  return headings.size() == 1 ? fmt::format("the column {} is not used", list)
                              : fmt::format("the columns {} are not used", list);
}

bool has_worlds(const WorldList& list) {
  return std::ranges::any_of(list.listings,
                             [](const Listing& each) { return !each.worlds.empty(); });
}

class WorldListReader {
 public:
  WorldListReader(std::string_view text, Reading reading, const ListSettings& settings)
      : lines_(text),
        last_line_is_ended_(text.ends_with('\n')),
        reading_(reading),
        settings_(settings) {}

  WorldList read() && {
    while (lines_.next()) {
      try {
        if (!can_pass_over(lines_.text())) read_line(lines_.text());
      } catch (const BadLine& bad) {
        report(Severity::error, bad.what());
      }
    }
    constexpr std::size_t more_than_a_few = 5;
    list_.is_more_than_prose |= worlds_ > std::min(other_lines_, more_than_a_few);
    hand_over_comments();
    list_.listings = std::move(listings_).finish();
    if (auto warning = std::move(layout_warning_).finish())
      list_.diagnostics.push_back(*std::move(warning));
    return std::move(list_);
  }

 private:
  bool is_under_header() const { return table_ && table_->source() == LayoutSource::header; }

  /// A row that starts with its hex can be neither a header nor the start of another sector.
  bool can_pass_over(std::string_view row) {
    if (reading_ == Reading::everything || !is_digit(row.front()) || !is_under_header() ||
        table_->layout().has(Field::sector)) {
      return false;
    }
    list_.complete = false;
    comment_above_.reset();
    return true;
  }

  void read_line(std::string_view line) {
    if (line.size() > max_line_bytes) {
      throw BadLine(fmt::format("the line is longer than the limit of {} bytes", max_line_bytes));
    }
    if (is_comment(line)) {
      read_commented(trim(line));
      return;
    }
    comment_above_.reset();
    if (auto title = read_subsector_title(line, listings_.current().description)) {
      subsector_ = read_subsector_cell(*title, listings_.current().description.sector);
      subsector_title_ = *std::move(title);
      list_.is_more_than_prose = true;
    } else if (table_ && table_->read_regular(line)) {
      take_world(true);
    } else if (!take_header(read_header(lines_))) {
      if (!table_) begin_table(std::nullopt);
      if (table_->read_regular(line)) {
        take_world(true);
      } else {
        take(table_->read_irregular(line, lines_.number()));
      }
    }
  }

  void read_commented(std::string_view line) {
    const std::string_view comment = trim(without_empty_cells(line.substr(1)));
    const auto above = std::exchange(comment_above_, std::string(comment));
    if (const auto month = month_in_comment(comment)) y_axis_ = y_axis_in(month);
    if (comment == starlane_mark) y_axis_ = YAxis::coreward;
    if (auto position = position_in_comment(comment); position && (in_preamble_ || above)) {
      const YAxis axis = std::exchange(y_axis_, YAxis::undated);
      if (axis != YAxis::rimward) position->y = -position->y;
      listings_.turn_to_position(*position, std::exchange(in_preamble_, true), lines_.number());
      subsector_ = {};
      listings_.current().description.y_axis = axis;
      listings_.current().description.add_name(name_in_comment(above.value_or("")));
      if (!comments_.empty() && comments_.back() == name_in_comment(above.value_or("")))
        comments_.pop_back();
      list_.is_more_than_prose = true;
      return;
    }
    read_comment(comment, listings_.current().description);
    take_subsector_heading(comment, true);
    const bool is_kept = keep_comment(comment);
    if (!is_under_header()) {
      // Some programs write the header as a comment, and some number the rows under "#".
      if (contains(line, ':') || line.find_first_of(separators) == std::string_view::npos) return;
      const auto header = read_header(lines_);
      if (header && header->layout.separator != 0 && header->layout.is_complete()) {
        take_header(header);
        if (is_kept) comments_.pop_back();
      }
    } else if (table_->layout().fields.front() != Field::hex && holds_uwp(line)) {
      report(Severity::warning,
             "this world is left out as a comment; if it is wanted, do not start it with #");
    }
  }

  bool keep_comment(std::string_view comment) {
    if (reading_ != Reading::everything || is_used_up(comment)) return false;
    comments_.push_back(text::tidy_words(comment));
    return true;
  }

  /// Only the world below a comment shows which sector it belongs to.
  void hand_over_comments() {
    for (std::string& comment : comments_)
      listings_.current().extras.add_comment(lines_.number(), std::move(comment));
    comments_.clear();
  }

  bool take_header(const std::optional<Header>& header) {
    if (!header) return false;
    if (!header->layout.is_complete()) {
      if (worlds_ > 0 || !list_.why_no_worlds.empty()) return false;
      list_.why_no_worlds =
          fmt::format("the header row in line {} has no {} column", lines_.number(),
                      header->layout.has(Field::hex) ? "UWP" : "Hex");
      begin_table(header);
      // A sentence may name a few fields too.
      lacks_heading_ = header->ruled || header->layout.separator == table_->layout().separator;
      return true;
    }
    begin_table(header);
    lacks_heading_ = false;
    in_preamble_ = false;
    list_.is_more_than_prose = true;
    if (table_->source() == LayoutSource::setting) return true;
    if (!header->repeated.empty()) {
      report(Severity::error,
             fmt::format("two columns mean {}; rename or remove one", excerpt(header->repeated)),
             false);
    }
    note_headings(*header);
    return true;
  }

  void begin_table(const std::optional<Header>& header) {
    table_ = std::make_unique<Table>(header, lines_, settings_.columns);
    headings_ = header && is_under_header() ? header->headings : std::vector<std::string>();
    table_is_new_ = true;
  }

  void take(RowKind kind) {
    const std::string_view line = lines_.text();
    if (kind == RowKind::world || kind == RowKind::misaligned) {
      take_world(false, kind == RowKind::world && table_->layout().separator != 0);
      if (kind == RowKind::world) return;
      report_once(Severity::warning,
                  "the fields do not line up with the columns, so in this line and "
                  "any like it they were told by their shapes; mend the spacing");
    } else if (kind == RowKind::empty_hex) {
      report_once(Severity::note, "a hex with nothing beside it is taken for empty space");
    } else if (take_subsector_heading(line, false)) {
      return;
    } else if (line_without_pbg_ == lines_.number() - 1 && ends_like_world(line)) {
      report(Severity::error, "this seems to be the end of the line above; join the two", false);
    } else {
      ++other_lines_;
      if (!describes_columns(line)) keep_comment(trim(without_empty_cells(line)));
      if (!subsector_.index || subsector_.is_doubtful)
        subsector_ = read_lettered_heading(line).value_or(subsector_);
      // Above columns that the user has named, there may be headings in any language.
      if (kind == RowKind::nothing || (worlds_ == 0 && table_->source() == LayoutSource::setting))
        return;
      report(Severity::warning,
             fmt::format("{} is not a world and was passed over; start the line with # to say so",
                         excerpt(trim(without_empty_cells(line)))));
    }
  }

  /// `in_columns` says of a row that is not `regular` that it was cut as the table's layout says.
  void take_world(bool regular, bool in_columns = false) {
    in_preamble_ = false;
    if (++worlds_ > max_worlds) {
      throw Error(ErrorKind::limit,
                  fmt::format("it holds more than the limit of {} worlds", max_worlds));
    }
    const Cells& cells = table_->cut().cells();
    const BaseLetters letters = settings_.letters.value_or(table_->letters());
    Caveats caveats;
    World world = make_world(cells, letters, table_->layout().habits.initials, caveats);
    if (!is_empty_code(cells[Field::sector])) {
      listings_.turn_to_label(cells[Field::sector], lines_.number());
    } else if (listings_.size() > 1 && table_->layout().has(Field::sector)) {
      report_once(Severity::warning,
                  "an empty Sector cell is taken to repeat the one above; fill it in");
    }
    if (settings_.explain) explain(world, letters, regular);
    Listing& listing = listings_.current();
    if (worlds_ == 1) {
      listing.worlds.reserve(
          std::min((lines_.bytes_left() / lines_.text().size()) + 1, sector_hexes));
    }
    if (!subsector_title_.empty()) {
      listing.description.sector.subsector_names[subsector_index(local_hex(world.hex))] =
          std::exchange(subsector_title_, "");
    }
    note_guesses(world);
    headings_in_a_row_ = 0;
    const std::string_view subsector = cells[Field::subsector];
    // A spreadsheet may name a subsector only in its first row.
    if (!subsector.empty()) subsector_ = read_subsector_cell(subsector, listing.description.sector);
    hand_over_comments();
    listing.extras.add_cells(lines_.number(), table_->cut(),
                             regular || in_columns ? &table_->layout() : nullptr, headings_);
    listing.add(std::move(world), lines_.number(), subsector_);
    for (Caveat& caveat : caveats) {
      if (caveat.topic.empty()) {
        report(caveat.severity, std::move(caveat.message));
      } else if (caveat.topic != guessed_letters || !settings_.letters) {
        report_once(caveat.severity, caveat.message, caveat.topic);
      }
    }
    if (cells[Field::pbg].empty()) note_missing_pbg();
  }

  void explain(const World& world, BaseLetters letters, bool regular) {
    auto& all = list_.explanations;
    // A header that is only repeated starts no other table.
    if (std::exchange(table_is_new_, false) &&
        (all.empty() || all.back().layout != table_->layout())) {
      all.push_back({.line = lines_.number(),
                     .layout = table_->layout(),
                     .source = table_->source(),
                     .letters = letters});
      for (const std::string& heading : headings_) all.back().columns.push_back({heading, {}});
    }
    all.back().add(*table_, world, regular);
  }

  void note_guesses(const World& world) {
    if (lacks_heading_ && table_->source() == LayoutSource::values && is_first("heading")) {
      layout_warning_.add(lines_.number(),
                          list_.why_no_worlds + ", so all were told by their values");
    }
    layout_warning_.review(*table_, world, lines_.number());
    if (table_->layout().drops_sentences && table_->source() != LayoutSource::setting)
      report_once(Severity::note, "sentences beside the trade codes are not read");
    if (table_->cut().met_none_mark()) {
      report_once(Severity::note, fmt::format("a lone {} is read as an empty cell",
                                              table_->layout().habits.none_mark));
    }
  }

  /// Whether `line` is a heading that puts the worlds below it in a subsector.
  bool take_subsector_heading(std::string_view line, bool in_comment) {
    const Description& description = listings_.current().description;
    auto heading = read_subsector_heading(line, description.sector);
    // A remark under the heading may speak of the subsector too.
    if (!heading || (!heading->index && headings_in_a_row_ > 0)) return heading.has_value();
    headings_in_a_row_ = heading->index > subsector_.index ? headings_in_a_row_ + 1 : 1;
    // A download names all its subsectors before its worlds, and so do some old files.
    heading->is_doubtful =
        in_preamble_ && (description.position || headings_in_a_row_ > (in_comment ? 1 : 2));
    subsector_ = *std::move(heading);
    return true;
  }

  /// Says how the values changed what the headings said.
  void note_headings(const Header& header) {
    std::vector<std::string> unused = header.unused;
    if (is_under_header()) {
      if (const auto prose = table_->prose_column()) unused.push_back(header.headings[*prose]);
      const Layout& layout = table_->layout();
      for (std::size_t i = 0; i < header.headings.size(); ++i) {
        if (layout.fields_sharing(i).size() <= header.layout.fields_sharing(i).size() ||
            header.headings[i].empty())
          continue;
        report_once(Severity::note,
                    fmt::format("the column {} is read as {}", excerpt(header.headings[i]),
                                layout.column_name(i)));
      }
    }
    if (!unused.empty()) report_once(Severity::note, unused_columns_note(unused));
  }

  void note_missing_pbg() {
    if (lines_.bytes_left() == 0 && !last_line_is_ended_ && worlds_ > 1 && !line_without_pbg_) {
      report(Severity::warning,
             "the file seems to be cut short in this line; fetch or save it again");
    }
    line_without_pbg_ = lines_.number();
  }

  void report(Severity severity, std::string message, bool skippable = true) {
    add_diagnostic(listings_.current().diagnostics,
                   {severity, lines_.number(), std::move(message), skippable});
  }

  void report_once(Severity severity, const std::string& message, std::string_view topic = {}) {
    if (is_first(topic.empty() ? message : topic))
      add_diagnostic(list_.diagnostics, {severity, lines_.number(), message});
  }

  bool is_first(std::string_view topic) { return said_.emplace(topic).second; }

  Lines lines_;
  bool last_line_is_ended_;
  Reading reading_;
  const ListSettings& settings_;
  std::unique_ptr<Table> table_;       ///< Null before the first header or world.
  std::vector<std::string> headings_;  ///< Of the table's columns, if it follows them.
  bool table_is_new_ = false;          ///< It is still to be explained.
  bool lacks_heading_ = false;         ///< Its header has none for the hex or the UWP.
  Listings listings_;
  WorldList list_;
  LayoutWarning layout_warning_;
  std::optional<int> line_without_pbg_;  ///< Of the latest such world.
  bool in_preamble_ = true;
  std::optional<std::string> comment_above_;
  std::vector<std::string> comments_;  ///< Those to keep, since the last world.
  YAxis y_axis_ = YAxis::undated;      ///< Of the download whose position is to come.
  std::string subsector_title_;        ///< It names the subsector of the next world.
  StatedSubsector subsector_;
  int headings_in_a_row_ = 0;  ///< Of subsectors, in their order and with no world between them.
  std::size_t worlds_ = 0;
  std::size_t other_lines_ = 0;
  std::set<std::string> said_;
};

}  // namespace

bool WorldList::is_sector_file() const {
  return is_more_than_prose || std::ranges::any_of(listings, [](const Listing& listing) {
           return !listing.worlds.empty() ||
                  std::ranges::count(listing.diagnostics, Severity::error,
                                     &LineDiagnostic::severity) > 0;
         });
}

WorldList read_world_list(std::string_view text, Reading reading, const ListSettings& settings) {
  if (holds_uwp(text)) return WorldListReader(text, reading, settings).read();
  // The header may give each digit of the UWP a column. Otherwise the rows must show where it is.
  WorldList list = WorldListReader(text, Reading::everything, settings).read();
  const std::string joined = has_worlds(list) ? std::string() : with_uwps_joined(text);
  if (!holds_uwp(joined)) return list;
  WorldList other = WorldListReader(joined, Reading::everything, settings).read();
  other.diagnostics.push_back({Severity::note, 0, "each UWP is put together from several cells"});
  return has_worlds(other) ? std::move(other) : std::move(list);
}

}  // namespace starlane::formats
