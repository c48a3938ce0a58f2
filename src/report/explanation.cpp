#include "report/explanation.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "report/document/page.hpp"
#include "text/printable.hpp"

namespace starlane::report {
namespace {

using formats::Explanation;
using Explanations = std::span<const Explanation>;

std::string_view told_by(formats::LayoutSource source) {
  return source == formats::LayoutSource::header    ? "header"
         : source == formats::LayoutSource::setting ? "setting"
                                                    : "values";
}

std::string_view cut_by(const formats::Layout& layout) {
  switch (layout.separator) {
    case '\t':
      return "tabs";
    case ',':
      return "commas";
    case ';':
      return "semicolons";
    case '|':
      return "bars";
    default:
      return layout.lines_up() ? "fixed columns" : "words";
  }
}

std::optional<std::size_t> start_of(const formats::Layout& layout, std::size_t column) {
  return layout.starts.empty() ? std::nullopt : std::optional(layout.starts[column] + 1);
}

/// A gap between fixed columns is a column too, but nothing to show.
bool is_gap(const Explanation& table, std::size_t column) {
  return !is_known(table.layout.fields[column]) && table.columns[column].examples.empty() &&
         table.columns[column].heading.empty();
}

std::vector<Column> column_columns(bool for_one_table) {
  const auto unless_known = [&](const char* heading) { return for_one_table ? "" : heading; };
  return {{"file", unless_known("File")},
          {"line", unless_known("Line"), Digits::plain},
          {"cut_by", unless_known("Cut by")},
          {"told_by", unless_known("Told by")},
          {"base_letters", unless_known("Base letters")},
          {"column", "Column"},
          {"start", "Starts at"},
          {"heading", "Heading"},
          {"field", "Read as"},
          {"examples", "Examples"}};
}

void write_columns(Table rows, Explanations tables) {
  for (const Explanation& table : tables) {
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
      if (is_gap(table, i)) continue;
      std::string examples;
      for (const std::string& example : table.columns[i].examples)
        (examples += examples.empty() ? "" : ", ") += example;
      rows.row({table.file, table.line, cut_by(table.layout), told_by(table.source),
                to_string(table.letters), i + 1, start_of(table.layout, i),
                table.columns[i].heading, table.layout.column_name(i), examples});
    }
  }
  rows.finish();
}

std::vector<Column> first_world_columns() {
  std::vector<Column> columns{{"file", ""},      {"hex", "Hex"},     {"name", "Name"},
                              {"uwp", "UWP"},    {"bases", "Bases"}, {"remarks", "Remarks"},
                              {"zone", "Zone"},  {"pbg", "PBG"},     {"allegiance", "Allegiance"},
                              {"stars", "Stars"}};
  for (Column& column : columns) column.type = holds::text;
  return columns;
}

void add_worlds(Table& rows, const std::string& file, std::span<const World> worlds) {
  for (const World& world : worlds) {
    rows.row({file, to_string(local_hex(world.hex)), world.name, world.uwp, world.bases,
              world.remarks, std::string_view(&world.zone, 1), world.pbg, world.allegiance,
              world.stars});
  }
}

void write_first_worlds(Table rows, Explanations tables) {
  for (const Explanation& table : tables) add_worlds(rows, table.file, table.first_worlds);
  rows.finish();
}

std::vector<Column> preview_columns() {
  return {{"heading", holds::text}, {"field", holds::text}, {"start", holds::integer.or_null()}};
}

/// The line for `[input.columns]`, for the user to copy and correct.
std::string as_setting(const Explanation& table) {
  std::string line;
  text::append_quoted(line, std::filesystem::path(table.file).filename().string());
  std::string_view before = " = [";
  for (const std::string& entry : table.as_setting()) {
    line += fmt::format("{}\"{}\"", std::exchange(before, ", "), entry);
  }
  return line + ']';
}

}  // namespace

void write_explanations(const Output& output, const std::vector<Explanation>& tables) {
  Page page(output);
  for (const Explanation& table : tables) {
    page.heading(fmt::format("{}, from line {}", table.file, table.line));
    page.facts({{"Cut by", std::string(cut_by(table.layout))},
                {"Told by", std::string(told_by(table.source))},
                {"Base letters", std::string(to_string(table.letters))},
                {"As input.columns", as_setting(table)}});
    write_columns(page.table(column_columns(true)), {&table, 1});
    write_first_worlds(page.table(first_world_columns()), {&table, 1});
  }
  if (!tables.empty()) output.write("\n");
}

void write_explained_columns(const Output& output, const std::vector<Explanation>& tables) {
  write_columns(Table(output, column_columns(false)), tables);
}

void add_explanations(JsonObject& object, const std::vector<Explanation>& tables) {
  write_columns(object.table("columns", column_columns(false)), tables);
  write_first_worlds(object.table("first_worlds", first_world_columns()), tables);
}

JsonObject to_json(const formats::Preview& preview) {
  const Explanation& table = preview.table;
  JsonObject object;
  object.add("file", table.file)
      .add("line", table.line)
      .add("cut_by", cut_by(table.layout))
      .add("told_by", told_by(preview.source));
  Table columns = object.table("columns", preview_columns());
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    columns.row({table.columns[i].heading, preview.fields[i], table.sure_start_of(i)});
  columns.finish();
  std::vector<std::string> rows;
  rows.reserve(table.first_rows.size());
  for (const std::vector<std::string>& cells : table.first_rows) {
    std::vector<std::string> quoted;
    for (const std::string& cell : cells) text::append_quoted(quoted.emplace_back(), cell);
    rows.push_back(fmt::format("[{}]", fmt::join(quoted, ", ")));
  }
  Table worlds = object.add_json("rows", json_array(rows)).table("worlds", first_world_columns());
  add_worlds(worlds, table.file, preview.worlds);
  worlds.finish();
  return object;
}

Schema preview_schema() {
  return object_of(
             {{"file", holds::text},
              {"line", holds::integer},
              {"cut_by", holds::one_of("tabs|commas|semicolons|bars|fixed columns|words")},
              {"told_by", holds::one_of("header|setting|values")},
              {"columns", array_of(row_of(preview_columns())),
               "Each `field`, with `@` and its `start` if it has one, is an entry of `columns`."},
              {"rows", array_of(holds::texts), "The first, as they were cut."},
              {"worlds", array_of(row_of(first_world_columns())), "The first, as they were read."}})
      .named("TablePreview");
}

}  // namespace starlane::report
