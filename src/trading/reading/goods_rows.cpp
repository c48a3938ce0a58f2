#include "trading/reading/goods_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "base/faulty_input.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/separated.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/tidy.hpp"
#include "trading/reading/cells.hpp"

namespace starlane::trading {
namespace {

/// The search for the best load prepares a bound that grows with the cube of this.
constexpr std::size_t most_goods = 200;

enum class Field { roll, name, price, tons, availability };

std::optional<Field> field_headed(std::string_view heading) {
  // An aside in brackets, as in "Base price (Cr)", says nothing that matters.
  const std::string letters = formats::letters_of(heading.substr(0, heading.find('(')));
  using formats::is_any_of;
  if (is_any_of(letters, {"roll", "d66", "die"})) return Field::roll;
  if (is_any_of(letters, {"good", "goods", "tradegood", "tradegoods", "name", "type"}))
    return Field::name;
  if (is_any_of(letters, {"baseprice", "price", "basecost", "cost"})) return Field::price;
  if (is_any_of(letters, {"tons", "tonnage", "quantity"})) return Field::tons;
  if (is_any_of(letters, {"availableon", "available", "availability"})) return Field::availability;
  return std::nullopt;
}

bool holds_headings(const std::vector<std::string>& cells) {
  std::set<Field> fields;
  for (const std::string& cell : cells) {
    if (const auto field = field_headed(cell)) fields.insert(*field);
  }
  return fields.size() >= 2;
}

class GoodsReader {
 public:
  GoodsReader(const GoodsRow& headings, const std::vector<ModifierColumn>& known, const Note& note)
      : headings_(headings), note_(note) {
    for (std::size_t cell = 0; cell < headings.cells.size(); ++cell) take_heading(cell, known);
    for (const auto& [field, heading] :
         {std::pair(Field::name, "Good"), std::pair(Field::price, "Base price"),
          std::pair(Field::tons, "Tons")}) {
      if (!cell_of_.contains(field))
        fail_at_headings(fmt::format("the goods need a column \"{}\"", heading));
    }
    if (!cell_of_.contains(Field::roll) && !cell_of_.contains(Field::availability)) {
      fail_at_headings(R"(the goods need a column "Roll" or "Available on")");
    }
  }

  /// Throws `Error` without the row's origin.
  void add(const GoodsRow& row) {
    for (std::size_t cell = 0; cell < row.cells.size(); ++cell) {
      const bool is_headed = cell < headings_.cells.size() && !headings_.cells[cell].empty();
      if (is_headed || row.cells[cell].empty()) continue;
      throw Error(fmt::format("{} stands under no heading; a cell with a comma needs quotes",
                              text::excerpt(row.cells[cell])));
    }
    Good good = good_in(row);
    if (const auto [first, fresh] = origin_of_name_.try_emplace(text::fold(good.name), row.origin);
        !fresh) {
      throw Error(fmt::format("{} is listed already, at {}", good.name, first->second));
    }
    for (const int roll : good.rolls) {
      const auto [first, fresh] = name_of_roll_.try_emplace(roll, good.name);
      if (!fresh) throw Error(fmt::format("the roll {} gives {} already", roll, first->second));
    }
    note_strange_traits(good, row);
    table_.goods.push_back(std::move(good));
  }

  GoodsTable finish() && { return std::move(table_); }

 private:
  [[noreturn]] void fail_at_headings(std::string_view complaint) const {
    throw Error(fmt::format("{}: {}", headings_.origin, complaint));
  }

  void take_heading(std::size_t cell, const std::vector<ModifierColumn>& known) {
    const std::string& heading = headings_.cells[cell];
    const auto letters_of = [](const ModifierColumn& each) {
      return formats::letters_of(each.heading);
    };
    const auto column = std::ranges::find(known, formats::letters_of(heading), letters_of);
    if (column != known.end()) {
      table_.columns.push_back(*column);
      modifier_cells_.push_back(cell);
    } else if (const auto field = field_headed(heading)) {
      const auto [first, fresh] = cell_of_.try_emplace(*field, cell);
      if (fresh) return;
      fail_at_headings(fmt::format(R"(the columns "{}" and "{}" mean the same)",
                                   headings_.cells[first->second], heading));
    } else if (!heading.empty()) {
      note_(
          fmt::format("{}: the column {} is ignored. If it holds modifiers, name it in "
                      "cepheus.prices.buy_with or sell_with.",
                      headings_.origin, text::excerpt(heading)));
    }
  }

  static std::string_view cell_at(const GoodsRow& row, std::size_t cell) {
    return cell < row.cells.size() ? std::string_view(row.cells[cell]) : "";
  }

  std::string_view cell_in(const GoodsRow& row, Field field) const {
    const auto cell = cell_of_.find(field);
    return cell == cell_of_.end() ? "" : cell_at(row, cell->second);
  }

  Good good_in(const GoodsRow& row) const {
    Good good{.name = std::string(cell_in(row, Field::name))};
    if (good.name.empty()) throw Error("the good has no name");
    good.base_price = read_price_cell(cell_in(row, Field::price));
    good.tons = read_tons_cell(cell_in(row, Field::tons));
    good.available_on = read_traits_cell(cell_in(row, Field::availability));
    const std::string_view rolls = cell_in(row, Field::roll);
    if (formats::is_any_of(rolls, {"always", "all"})) {
      good.available_on.emplace_back(any_world);
    } else {
      good.rolls = read_rolls_cell(rolls);
    }
    for (const std::size_t cell : modifier_cells_) {
      good.columns.push_back(read_modifiers_cell(cell_at(row, cell)));
    }
    return good;
  }

  void note_strange_traits(const Good& good, const GoodsRow& row) {
    std::vector<Trait> traits = good.available_on;
    for (const std::vector<Modifier>& column : good.columns) {
      for (const Modifier& modifier : column) traits.push_back(modifier.trait);
    }
    for (const Trait& trait : traits) {
      if (is_known_trait(trait) || !strange_traits_.insert(trait).second) continue;
      note_(
          fmt::format("{}: {} is no usual trade code; it matches only where a world's remarks "
                      "or the settings give it.",
                      row.origin, trait));
    }
  }

  const GoodsRow& headings_;
  const Note& note_;
  std::map<Field, std::size_t> cell_of_;
  std::vector<std::size_t> modifier_cells_;  ///< One for each of the table's columns.
  std::map<std::string, std::string> origin_of_name_;
  std::map<int, std::string> name_of_roll_;
  std::set<Trait> strange_traits_;
  GoodsTable table_;
};

std::vector<std::string> tidy_cells(std::string_view row, char separator) {
  std::vector<std::string> cells = formats::split_row(row, separator, formats::Numbers::amounts);
  for (std::string& cell : cells) {
    cell = text::tidy_words(cell);
    // So a spreadsheet is told that a cell is no formula.
    if (cell.size() > 1 && cell[0] == '\'' && text::contains("=+-@", cell[1])) cell.erase(0, 1);
  }
  return cells;
}

}  // namespace

GoodsRows split_goods_file(std::string_view text, std::string_view file) {
  GoodsRows rows;
  std::optional<char> separator;
  for (std::int64_t line = 1; !text.empty();) {
    const std::string_view row = formats::take_row(text);
    const std::string origin = fmt::format("{}:{}", file, line);
    line += 1 + std::ranges::count(row, '\n');
    for (const char candidate : formats::separators) {
      if (!separator && holds_headings(tidy_cells(row, candidate))) separator = candidate;
    }
    if (!separator) continue;
    std::vector<std::string> cells = tidy_cells(row, *separator);
    const auto says_nothing = [](const std::string& cell) {
      return cell.find_first_not_of("-:") == std::string::npos;
    };
    const bool repeats_headings = !rows.empty() && cells == rows.front().cells;
    if (std::ranges::all_of(cells, says_nothing) || repeats_headings) continue;
    if (rows.empty() || !cells.front().starts_with('#')) rows.push_back({std::move(cells), origin});
  }
  if (rows.empty()) {
    throw Error(
        fmt::format("{} has no row of headings, such as Roll, Good, Base price, Tons, "
                    "Cheap on, Dear on",
                    file));
  }
  return rows;
}

GoodsTable read_goods(const GoodsRows& rows, const std::vector<ModifierColumn>& known,
                      const Note& note) {
  assert(!rows.empty());
  const std::size_t count = rows.size() - 1;
  if (count < 1 || count > most_goods) {
    throw Error(fmt::format("{}: a book has 1 to {} goods below its headings, not {}",
                            rows.front().origin, most_goods, count));
  }
  GoodsReader reader(rows.front(), known, note);
  std::vector<std::string> faults;
  for (const GoodsRow& row : std::span(rows).subspan(1)) {
    try {
      reader.add(row);
    } catch (const Error& error) {
      faults.push_back(fmt::format("{}: {}", row.origin, error.what()));
    }
  }
  throw_any_faults(
      ErrorKind::bad_input,
      fmt::format("{} of the goods cannot be read", text::counted(std::ssize(faults), "row")),
      faults);
  return std::move(reader).finish();
}

}  // namespace starlane::trading
