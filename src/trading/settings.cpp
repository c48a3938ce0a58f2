#include "trading/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "formats/scan.hpp"
#include "galaxy/settings.hpp"
#include "settings/entries.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"
#include "text/tidy.hpp"

namespace starlane::trading {
namespace {

using settings::Document;

constexpr int dearest_fare = 100'000'000;

/// A number may stand where text is usual.
std::string as_text(const settings::Value& value) {
  const auto* words = std::get_if<std::string>(&value);
  return words != nullptr ? text::tidy_words(*words) : to_toml(value);
}

const std::vector<settings::Value>& items_of(const Document& document, std::string_view key) {
  return std::get<std::vector<settings::Value>>(document.value(key));
}

dice::Throw throw_in(const Document& document, std::string_view key, std::string_view written) {
  const std::optional<dice::Throw> dice = dice::parse_throw(written);
  if (!dice) document.reject(key, dice::not_a_throw(written));
  if (!has_countable_odds(*dice)) {
    document.reject(key, fmt::format("{} can fall in more ways than 8D", to_string(*dice)));
  }
  return *dice;
}

/// None for `special`.
std::optional<dice::Throw> throw_unless(const Document& document, std::string_view key,
                                        std::string_view special) {
  const std::string written = document.text(key);
  if (formats::is_any_of(written, {special})) return std::nullopt;
  return throw_in(document, key, written);
}

void for_each_key_in(const Document& document, std::string_view table, auto&& visit) {
  for (const std::string& name : document.names_in(table))
    visit(Document::child(table, name), name);
}

std::vector<Fares> read_fares(const Document& document) {
  const auto list = [&](std::string_view name, int most) {
    return document.some_integers(Document::child("cepheus.fares", name), 0, most);
  };
  const auto freight_percent = list("freight_percent", 10'000);
  const auto high = list("high", dearest_fare);
  const auto middle = list("middle", dearest_fare);
  const auto low = list("low", dearest_fare);
  const auto mail = list("mail", dearest_fare);
  const std::int64_t freight = document.integer("market.freight", 0, dearest_fare);
  std::vector<Fares> fares(
      std::max({freight_percent.size(), high.size(), middle.size(), low.size(), mail.size()}));
  for (std::size_t row = 0; row < fares.size(); ++row) {
    const auto of = [&](const std::vector<int>& figures) {
      return figures[std::min(row, figures.size() - 1)];
    };
    fares[row] = {{Credits{freight * of(freight_percent) / 100}, Credits{of(high)},
                   Credits{of(middle)}, Credits{of(low)}},
                  Credits{of(mail)}};
  }
  return fares;
}

Haggling read_haggling(const Document& document) {
  constexpr int highest_percent = 10'000;
  const char* dice_key = "cepheus.prices.dice";
  Haggling haggling{
      .dice = throw_in(document, dice_key, document.text(dice_key)),
      .modifier = document.integer("cepheus.prices.modifier", -100, 100),
      .first_result = document.integer("cepheus.prices.first_result", -100, 100),
      .buying = document.some_integers("cepheus.prices.buying", 0, highest_percent),
      .selling = document.some_integers("cepheus.prices.selling", 0, highest_percent),
      .fee_percent_a_level = document.integer("cepheus.brokers.percent_a_level", 0, 100)};
  haggling.odds = odds_of(haggling.dice);
  if (haggling.buying.size() != haggling.selling.size()) {
    const bool blames_buying =
        document.rank_of("cepheus.prices.buying") > document.rank_of("cepheus.prices.selling");
    document.reject(
        blames_buying ? "cepheus.prices.buying" : "cepheus.prices.selling",
        fmt::format("buying has {} results and selling has {}, but they start at the same one",
                    haggling.buying.size(), haggling.selling.size()));
  }
  for_each_key_in(
      document, "cepheus.brokers.best", [&](const std::string& key, const std::string& name) {
        const int skill = document.integer(key, 0, 20);
        if (skill * haggling.fee_percent_a_level > 100) {
          document.reject(
              "cepheus.brokers.percent_a_level",
              fmt::format("a broker of skill {} would take more than the price", skill));
        }
        haggling.best_brokers[starport_named(document, key, name)] = skill;
      });
  return haggling;
}

TraitRules read_trait_rules(const Document& document) {
  TraitRules rules;
  for_each_key_in(
      document, "cepheus.tech_codes", [&](const std::string& key, const std::string& code) {
        const std::vector<int> levels = document.integers(key, 0, 99);
        if (levels.empty()) return;
        if (levels.size() != 2 || levels[0] > levels[1]) {
          document.reject(key, "it takes the least and the greatest tech level, such as [12, 99]");
        }
        rules.tech_codes[code] = {levels[0], levels[1]};
      });
  for_each_key_in(document, "cepheus.aliases",
                  [&](const std::string& key, const std::string& alias) {
                    rules.aliases[alias] = document.text(key);
                  });
  return rules;
}

std::vector<ModifierColumn> read_modifier_columns(const Document& document) {
  std::vector<ModifierColumn> columns;
  const auto read = [&](std::string_view key, int ModifierColumn::* weight) {
    for (const std::string& written : document.texts(key)) {
      const bool counts_against = written.starts_with('-');
      const std::string heading = written.substr(counts_against ? 1 : 0);
      if (formats::letters_of(heading).empty()) document.reject(key, "a heading needs a letter");
      auto column = std::ranges::find_if(columns, [&](const ModifierColumn& each) {
        return formats::letters_of(each.heading) == formats::letters_of(heading);
      });
      if (column == columns.end()) column = columns.insert(columns.end(), {.heading = heading});
      (*column).*weight = counts_against ? -1 : 1;
    }
  };
  read("cepheus.prices.buy_with", &ModifierColumn::to_buy);
  read("cepheus.prices.sell_with", &ModifierColumn::to_sell);
  return columns;
}

std::set<int> possible_rolls(const Supply& supply) {
  std::set<int> rolls;
  if (supply.each_by) {
    for (const auto& outcome : odds_of(*supply.each_by).outcomes)
      rolls.insert(static_cast<int>(outcome.value));
    return rolls;
  }
  for (int tens = 1; tens <= dice::two_dice.sides; ++tens) {
    for (int ones = 1; ones <= dice::two_dice.sides; ++ones) rolls.insert((10 * tens) + ones);
  }
  return rolls;
}

void note_idle_rolls(const Book& book, const Note& note) {
  constexpr std::size_t most_listed = 4;
  std::set<int> unused = possible_rolls(book.supply);
  std::vector<std::string> never_rolled;
  for (const Good& good : book.table.goods) {
    std::size_t possible = 0;
    for (const int roll : good.rolls) possible += unused.erase(roll);
    if (possible == 0 && !good.rolls.empty()) never_rolled.push_back(good.name);
  }
  if (!never_rolled.empty()) {
    note(fmt::format("The dice of cepheus.lots.each_by never give {}.",
                     text::short_list(never_rolled, most_listed)));
  }
  for (const int roll : book.supply.invented) unused.erase(roll);
  std::vector<std::string> idle;
  idle.reserve(unused.size());
  for (const int roll : unused) idle.push_back(std::to_string(roll));
  if (!idle.empty() && book.supply.further_lots != dice::Throw{}) {
    note(fmt::format("The book has no good for a roll of {}: that gives no lot.",
                     text::short_list(idle, most_listed)));
  }
}

}  // namespace

GoodsRows read_goods_rows(const Document& document) {
  if (const std::filesystem::path file = document.path("cepheus.goods_file"); !file.empty()) {
    return split_goods_file(text::read_text_file(file), file.string());
  }
  const char* key = "cepheus.goods";
  GoodsRows rows;
  for (const settings::Value& item : items_of(document, key)) {
    GoodsRow& row =
        rows.emplace_back(GoodsRow{.origin = document.origin_of_item(key, rows.size())});
    const auto* cells = std::get_if<std::vector<settings::Value>>(&item);
    if (cells == nullptr)
      throw Error(fmt::format("{}: {}: each row is a list of cells, in brackets", row.origin, key));
    for (const settings::Value& cell : *cells) row.cells.push_back(as_text(cell));
  }
  if (rows.empty()) document.reject(key, "it needs a row of headings, and a row for each good");
  return rows;
}

Carriage read_carriage(const Document& document) {
  Carriage carriage{.fares = read_fares(document),
                    .mail_tons = Tons{document.integer("cepheus.fares.mail_tons", 0, 1'000'000)}};
  for_each_key_in(document, "cepheus.offers", [&](const std::string& key, const std::string& name) {
    const char starport = starport_named(document, key, name);
    const std::vector<settings::Value>& items = items_of(document, key);
    if (items.empty()) return;
    if (items.size() != 4) {
      document.reject(key, "it takes four throws: freight, and high, middle and low passengers");
    }
    const auto at = [&](std::size_t index) {
      return throw_in(document, key, as_text(items[index]));
    };
    carriage.offers[starport] = {at(0), at(1), at(2), at(3)};
  });
  return carriage;
}

Room read_room(const Document& document) {
  return {.hold = Tons{document.integer("ship.hold", 0, 100'000'000)},
          .cabins = document.integer("ship.cabins", 0, 1'000'000),
          .low_berths = document.integer("ship.low_berths", 0, 1'000'000),
          .has_mail_contract = document.flag("ship.mail")};
}

std::vector<std::string> changed_book_keys(const Document& document) {
  return document.changed_keys_below("cepheus");
}

Book read_book(const Document& document, const Note& note) {
  return read_book(document, read_goods_rows(document), note);
}

Book read_book(const Document& document, const GoodsRows& goods, const Note& note) {
  Book book{.table = read_goods(goods, read_modifier_columns(document), note),
            .traits = read_trait_rules(document),
            .supply = {.further_lots = throw_unless(document, "cepheus.lots.further", "population"),
                       .each_by = throw_unless(document, "cepheus.lots.each_by", "d66"),
                       .invented = document.integers("cepheus.lots.invented", 0, 1000)},
            .haggling = read_haggling(document),
            .carriage = read_carriage(document)};
  constexpr int most_further_lots = 100;
  if (const auto& lots = book.supply.further_lots;
      lots && lots->value_of(lots->most_sum()) > most_further_lots) {
    document.reject("cepheus.lots.further",
                    fmt::format("it may give at most {} lots", most_further_lots));
  }
  book.table.matches = document.choice<GoodsTable::Matches>(
      "cepheus.prices.matches",
      {{"greatest", GoodsTable::Matches::greatest}, {"sum", GoodsTable::Matches::sum}});
  const std::vector<int> contraband = document.integers("cepheus.lots.contraband", 0, 1000);
  for (Good& good : book.table.goods) {
    good.is_contraband = std::ranges::find_first_of(good.rolls, contraband) != good.rolls.end();
  }
  note_idle_rolls(book, note);
  return book;
}

}  // namespace starlane::trading
