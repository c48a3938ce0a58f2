#include "formats/list_writer.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "formats/description.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/edit.hpp"
#include "formats/worlds/extras.hpp"
#include "formats/worlds/header.hpp"
#include "formats/writing/list_comments.hpp"
#include "formats/writing/list_rows.hpp"

namespace starlane::formats {
namespace {

struct WrittenColumn {
  std::string heading;
  Field field;
  std::string extra{};  ///< Its heading in the sector's own list, if it is not read.
};

std::vector<WrittenColumn> second_survey_columns() {
  return {{"Hex", Field::hex},         {"Name", Field::name},       {"UWP", Field::uwp},
          {"Remarks", Field::remarks}, {"{Ix}", Field::importance}, {"(Ex)", Field::economy},
          {"[Cx]", Field::culture},    {"N", Field::nobility},      {"B", Field::bases},
          {"Z", Field::zone},          {"PBG", Field::pbg},         {"W", Field::world_count},
          {"A", Field::allegiance},    {"Stellar", Field::stars}};
}

std::vector<WrittenColumn> tab_delimited_columns() {
  return {{"Sector", Field::sector},     {"SS", Field::subsector},
          {"Hex", Field::hex},           {"Name", Field::name},
          {"UWP", Field::uwp},           {"Bases", Field::bases},
          {"Remarks", Field::remarks},   {"Zone", Field::zone},
          {"PBG", Field::pbg},           {"Allegiance", Field::allegiance},
          {"Stars", Field::stars},       {"{Ix}", Field::importance},
          {"(Ex)", Field::economy},      {"[Cx]", Field::culture},
          {"Nobility", Field::nobility}, {"W", Field::world_count}};
}

/// Whether the reader would take each column for what it is. A heading that was not used in the
/// sector's own list may mean something beside other headings.
bool are_read_as_meant(std::span<const WrittenColumn> columns) {
  std::string row;
  for (const WrittenColumn& column : columns) (row += row.empty() ? "" : "\t") += column.heading;
  Lines lines(row);
  const auto header = lines.next() ? read_header(lines) : std::nullopt;
  const auto is_meant = [](Field read, const WrittenColumn& column) {
    return is_known(column.field) ? read == column.field
                                  : !is_known(read) && read != Field::unnamed;
  };
  return header && header->repeated.empty() &&
         std::ranges::equal(header->layout.fields, columns, is_meant);
}

std::vector<WrittenColumn> written_columns(const ListOptions& options, const ListExtras& extras) {
  const bool is_fixed = options.format == ListFormat::columns;
  std::vector<WrittenColumn> columns = is_fixed ? second_survey_columns() : tab_delimited_columns();
  if (!is_fixed && options.resource_units &&
      std::ranges::none_of(extras.headings, heads_resource_units)) {
    columns.push_back({"RU", Field::derived});
  }
  for (const std::string& heading : extras.headings) {
    columns.push_back(
        {heading, heads_resource_units(heading) ? Field::derived : Field::unknown, heading});
    if (!are_read_as_meant(columns)) columns.back().heading = "Unused " + heading;
  }
  return columns;
}

std::vector<const World*> listed_worlds(const Galaxy& galaxy, SectorPosition sector,
                                        const ListOptions& options) {
  std::vector<const World*> worlds;
  const auto add = [&](const World& world) {
    const auto subsector = static_cast<std::size_t>(subsector_index(local_hex(world.hex)));
    if (options.subsectors[subsector]) worlds.push_back(&world);
  };
  for (int column = 1; column <= sector_columns; ++column) {
    const Hex last = to_hex(sector, {column, sector_rows});
    auto world =
        std::ranges::lower_bound(galaxy.worlds(), to_hex(sector, {column, 1}), {}, &World::hex);
    for (; world != galaxy.worlds().end() && world->hex <= last; ++world) add(*world);
  }
  for (const World& anomaly : galaxy.anomalies()) {
    if (sector_position(anomaly.hex) == sector) add(anomaly);
  }
  std::ranges::sort(worlds, {}, [](const World* world) {
    return std::pair(subsector_index(local_hex(world->hex)), world->hex);
  });
  return worlds;
}

/// The reader takes a short Sector cell for the abbreviation, and a long one for a name.
std::string sector_cell(const Sector& sector) {
  const auto fits = [](const std::string& label) {
    return !label.empty() && is_alphanumeric(label.front());
  };
  if (fits(sector.abbreviation) && sector.abbreviation.size() <= abbreviation_size)
    return sector.abbreviation;
  return fits(sector.name) && sector.name.size() > abbreviation_size ? sector.name : "";
}

class ListWriter {
 public:
  ListWriter(const Galaxy& galaxy, const Sector& sector, const ListOptions& options)
      : sector_(sector),
        options_(options),
        extras_(options.with_extras ? sector.original.list : ListExtras()),
        columns_(written_columns(options, extras_)),
        worlds_(listed_worlds(galaxy, sector.position, options)) {}

  std::string write() && {
    settle_comments();
    RowCells headings;
    for (const WrittenColumn& column : columns_) headings.push_back(column.heading);
    std::vector<RowCells> rows(worlds_.size());
    for (std::size_t i = 0; i < worlds_.size(); ++i) {
      for (const WrittenColumn& column : columns_) rows[i].push_back(cell(*worlds_[i], column));
    }
    const RowSpeller speller(options_.format, headings, rows);
    std::string text;
    const auto add_kept = [&](const std::vector<std::string>& comments) {
      for (const std::string& each : comments)
        text += speller.comment(harmless_comment(each, sector_));
    };
    if (options_.with_description) {
      for (const std::string& each : describing_comments(sector_, extras_.opening_comments))
        text += speller.comment(each);
    } else {
      add_kept(extras_.opening_comments);
    }
    if (options_.with_header) text += speller.header();
    for (std::size_t i = 0; i < worlds_.size(); ++i) {
      if (const ListExtras::Row* row = extras_of(*worlds_[i])) add_kept(row->comments);
      text += speller.row(rows[i]);
    }
    add_kept(extras_.closing_comments);
    return text;
  }

 private:
  /// A comment on a world that is gone goes last, and one that would move worlds goes first.
  void settle_comments() {
    for (auto& [hex, row] : extras_.rows) {
      const bool is_listed =
          std::ranges::count(worlds_, to_hex(sector_.position, hex), &World::hex) > 0;
      for (std::string& comment : std::exchange(row.comments, {})) {
        auto& place = !is_listed                            ? extras_.closing_comments
                      : heads_a_subsector(comment, sector_) ? extras_.opening_comments
                                                            : row.comments;
        place.push_back(std::move(comment));
      }
    }
  }

  const ListExtras::Row* extras_of(const World& world) const {
    const auto row = extras_.rows.find(local_hex(world.hex));
    return row == extras_.rows.end() ? nullptr : &row->second;
  }

  std::string cell(const World& world, const WrittenColumn& column) const {
    const LocalHex hex = local_hex(world.hex);
    const auto dash_if_empty = [&](const std::string& text) {
      return text.empty() && options_.format == ListFormat::columns ? "-" : text;
    };
    switch (column.field) {
      case Field::sector:
        return sector_cell(sector_);
      case Field::subsector:
        return {static_cast<char>('A' + subsector_index(hex))};
      case Field::hex:
        return to_string(options_.counts_within_subsectors ? within_subsector(hex) : hex);
      case Field::zone:
        return dash_if_empty(world.zone == 'G' ? "" : std::string(1, world.zone));
      case Field::bases:
      case Field::nobility:
        return dash_if_empty(cell_of(world, column.field));
      case Field::derived:
      case Field::unknown:
        return extra_cell(world, column);
      default:
        return cell_of(world, column.field);
    }
  }

  std::string extra_cell(const World& world, const WrittenColumn& column) const {
    if (column.field == Field::derived && options_.resource_units &&
        !world.extensions.economic.empty()) {
      return options_.resource_units(world);
    }
    const ListExtras::Row* row = extras_of(world);
    return row != nullptr && row->cells.contains(column.extra) ? row->cells.at(column.extra) : "";
  }

  static LocalHex within_subsector(LocalHex hex) {
    constexpr int across = 4;
    return {((hex.column - 1) % (sector_columns / across)) + 1,
            ((hex.row - 1) % (sector_rows / across)) + 1};
  }

  const Sector& sector_;
  const ListOptions& options_;
  ListExtras extras_;
  std::vector<WrittenColumn> columns_;
  std::vector<const World*> worlds_;
};

}  // namespace

std::string_view extension_of(ListFormat format) {
  constexpr std::array extensions{".sec", ".tab", ".csv"};
  return extensions.at(static_cast<std::size_t>(format));
}

std::string world_list_text(const Galaxy& galaxy, const Sector& sector,
                            const ListOptions& options) {
  return ListWriter(galaxy, sector, options).write();
}

}  // namespace starlane::formats
