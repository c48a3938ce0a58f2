#include "report/document/table.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "text/printable.hpp"

namespace starlane::report {
namespace {

constexpr std::size_t rows_measured = 2000;
constexpr std::size_t bytes_buffered = 1 << 16;

/// A wiki sorts a column by its text, and would put "950 M" above "1.23 B".
void append_wiki_attributes(std::string& out, const Cell& number, Digits digits) {
  out += "style=\"text-align:right\" ";
  if (digits == Digits::rounded || digits == Digits::change) {
    out += "data-sort-value=\"";
    append_cell(out, number, Format::json);
    out += "\" ";
  }
  out += "| ";
}

}  // namespace

Table::Table(const Output& output, std::vector<Column> columns)
    : format_(output.format),
      columns_(std::move(columns)),
      sink_(output.write),
      world_page_(format_ == Format::mediawiki ? output.world_page : "") {
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    const std::string& label =
        is_for_people(format_) ? columns_[index].heading : columns_[index].key;
    if (label.empty()) continue;
    ShownColumn& column = shown_.emplace_back(ShownColumn{.index = index});
    append_cell(column.label, label, format_);
    column.width = text::display_width(column.label);
  }
  if (format_ == Format::csv) {
    for (const ShownColumn& column : shown_)
      out_ += column.label + (&column == &shown_.back() ? '\n' : ',');
  }
}

void Table::row(std::span<const Cell> cells) {
  assert(cells.size() == columns_.size());
  if (is_for_people(format_)) {
    hold_row(cells);
    if (held_.size() >= rows_measured * shown_.size()) write_held_rows();
  } else {
    write_exact_row(cells);
  }
  if (out_.size() >= bytes_buffered) pass_on();
}

void Table::finish() {
  if (is_for_people(format_)) write_held_rows();
  if (format_ == Format::json) out_ += started_ ? "\n]\n" : "[]\n";
  if (format_ == Format::mediawiki) out_ += "|}\n";
  pass_on();
}

void Table::write_exact_row(std::span<const Cell> cells) {
  const bool json = format_ == Format::json;
  if (json) out_ += std::exchange(started_, true) ? ",\n  {" : "[\n  {";
  for (const ShownColumn& column : shown_) {
    if (&column != shown_.data()) out_ += json ? ", " : ",";
    if (json) out_.append(column.label).append(": ");
    append_cell(out_, cells[column.index], format_);
  }
  out_ += json ? '}' : '\n';
}

void Table::hold_row(std::span<const Cell> cells) {
  for (ShownColumn& column : shown_) {
    std::string& text = held_.emplace_back();
    const Cell& cell = cells[column.index];
    const Digits digits = columns_[column.index].digits;
    if (format_ == Format::mediawiki && cell.is_number())
      append_wiki_attributes(text, cell, digits);
    if (const auto* world = std::get_if<const WorldName*>(&cell.value);
        world != nullptr && !world_page_.empty()) {
      append_wiki_link(text, **world, world_page_);
    } else {
      append_cell(text, cell, format_, digits);
    }
    column.width = std::max(column.width, text::display_width(text));
    column.numeric = column.numeric || cell.is_number();
  }
}

void Table::write_held_rows() {
  if (!std::exchange(started_, true)) write_heading();
  for (std::size_t first = 0; first < held_.size(); first += shown_.size()) {
    write_line(std::span(held_).subspan(first, shown_.size()));
  }
  held_.clear();
}

void Table::write_heading() {
  if (format_ == Format::mediawiki) {
    out_ += "{| class=\"wikitable sortable\"\n";
    for (const ShownColumn& column : shown_)
      out_ += (&column == shown_.data() ? "! " : " !! ") + column.label;
    out_ += '\n';
    return;
  }
  std::vector<std::string> labels;
  std::vector<std::string> rules;
  for (ShownColumn& column : shown_) {
    if (format_ == Format::markdown) column.width = std::max<std::size_t>(column.width, 3);
    labels.push_back(column.label);
    rules.emplace_back(column.width, '-');
    if (format_ == Format::markdown && column.numeric) rules.back().back() = ':';
  }
  write_line(labels);
  write_line(rules);
}

void Table::write_line(std::span<const std::string> texts) {
  const bool wiki = format_ == Format::mediawiki;
  const bool markdown = format_ == Format::markdown;
  if (wiki || markdown) out_ += wiki ? "|-\n| " : "| ";
  for (std::size_t at = 0; at < texts.size(); ++at) {
    const ShownColumn& column = shown_[at];
    if (at > 0) out_ += wiki ? " || " : markdown ? " | " : "  ";
    const std::size_t padding = wiki ? 0 : column.width - text::display_width(texts[at]);
    out_.append(column.numeric ? padding : 0, ' ')
        .append(texts[at])
        .append(column.numeric ? 0 : padding, ' ');
  }
  if (markdown) out_ += " |";
  out_.erase(out_.find_last_not_of(' ') + 1);
  out_ += '\n';
}

void Table::pass_on() {
  sink_(out_);
  out_.clear();
}

}  // namespace starlane::report
