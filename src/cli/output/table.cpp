#include "cli/output/table.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "text/printable.hpp"

namespace starlane::cli {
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

Table::Table(Format format, std::vector<Column> columns, Sink sink)
    : format_(format), columns_(std::move(columns)), sink_(std::move(sink)) {
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    const std::string& label =
        is_for_people(format) ? columns_[index].heading : columns_[index].key;
    if (label.empty()) continue;
    Layout& layout = shown_.emplace_back(Layout{.index = index});
    append_cell(layout.label, label, format);
    layout.width = text::display_width(layout.label);
  }
  if (format == Format::csv) {
    for (const Layout& layout : shown_)
      out_ += layout.label + (&layout == &shown_.back() ? '\n' : ',');
  }
}

void Table::row(std::span<const Cell> cells) {
  if (cells.size() != columns_.size()) throw std::logic_error("a row does not fit its table");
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
  for (const Layout& layout : shown_) {
    if (&layout != shown_.data()) out_ += json ? ", " : ",";
    if (json) out_.append(layout.label).append(": ");
    append_cell(out_, cells[layout.index], format_);
  }
  out_ += json ? '}' : '\n';
}

void Table::hold_row(std::span<const Cell> cells) {
  for (Layout& layout : shown_) {
    std::string& text = held_.emplace_back();
    const Cell& cell = cells[layout.index];
    const Digits digits = columns_[layout.index].digits;
    if (format_ == Format::mediawiki && cell.is_number())
      append_wiki_attributes(text, cell, digits);
    append_cell(text, cell, format_, digits);
    layout.width = std::max(layout.width, text::display_width(text));
    layout.numeric = layout.numeric || cell.is_number();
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
    for (const Layout& layout : shown_)
      out_ += (&layout == shown_.data() ? "! " : " !! ") + layout.label;
    out_ += '\n';
    return;
  }
  std::vector<std::string> labels;
  std::vector<std::string> rules;
  for (Layout& layout : shown_) {
    if (format_ == Format::markdown) layout.width = std::max<std::size_t>(layout.width, 3);
    labels.push_back(layout.label);
    rules.emplace_back(layout.width, '-');
    if (format_ == Format::markdown && layout.numeric) rules.back().back() = ':';
  }
  write_line(labels);
  write_line(rules);
}

void Table::write_line(std::span<const std::string> texts) {
  const bool wiki = format_ == Format::mediawiki;
  const bool markdown = format_ == Format::markdown;
  if (wiki || markdown) out_ += wiki ? "|-\n| " : "| ";
  for (std::size_t at = 0; at < texts.size(); ++at) {
    const Layout& layout = shown_[at];
    if (at > 0) out_ += wiki ? " || " : markdown ? " | " : "  ";
    const std::size_t padding = wiki ? 0 : layout.width - text::display_width(texts[at]);
    out_.append(layout.numeric ? padding : 0, ' ')
        .append(texts[at])
        .append(layout.numeric ? 0 : padding, ' ');
  }
  if (markdown) out_ += " |";
  out_.erase(out_.find_last_not_of(' ') + 1);
  out_ += '\n';
}

void Table::pass_on() {
  sink_(out_);
  out_.clear();
}

}  // namespace starlane::cli
