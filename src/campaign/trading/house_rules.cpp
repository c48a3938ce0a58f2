#include "campaign/trading/house_rules.hpp"

#include <fmt/core.h>

#include <functional>
#include <utility>
#include <vector>

#include "campaign/state_storage.hpp"
#include "settings/entries.hpp"
#include "store/tables/house_rule_rows.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"
#include "text/tidy.hpp"
#include "trading/settings.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::campaign {
namespace {

using store::HouseRules;

constexpr const char* goods_file_key = "cepheus.goods_file";

trading::Note noting_to(Observer& observer) {
  return [&observer](std::string_view sentence) { observer.note(sentence); };
}

void lay_under(settings::Document& document, const HouseRules& rules) {
  if (rules.empty()) return;
  const std::string origin = "the campaign's house rules";
  std::string toml;
  for (const auto& [key, value] : rules) toml += fmt::format("{} = {}\n", key, value);
  for (const auto& [key, entry] : settings::parse_toml(toml, origin).entries) {
    document.underlay(key, entry.value, origin);
  }
}

settings::Document defaults_with(const HouseRules& rules) {
  settings::Document document;
  lay_under(document, rules);
  return document;
}

void change_house_rules(const Campaign& campaign, IfNoDatabase if_missing, Observer& observer,
                        const std::function<void(HouseRules&)>& change) {
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    HouseRules rules = store::read_house_rules(database);
    change(rules);
    store::write_house_rules(database, rules);
  });
}

/// Whether it was there.
bool forget_ship(HouseRules& rules, std::string_view typed) {
  const auto name = trading::find_ship_name(defaults_with(rules), typed);
  if (!name) return false;
  const std::string table = settings::Document::child(trading::ships_table, *name);
  return std::erase_if(rules,
                       [&](const auto& rule) { return settings::is_below(rule.first, table); }) > 0;
}

bool is_of_a_book(std::string_view key) {
  return settings::is_below(key, "cepheus") || key == "market.freight";
}

settings::Value rows_as_value(const trading::GoodsRows& rows) {
  std::vector<settings::Value> values;
  for (const trading::GoodsRow& row : rows) {
    values.emplace_back(std::vector<settings::Value>(row.cells.begin(), row.cells.end()));
  }
  return values;
}

bool is_settings_file(const BookFile& file) {
  return text::fold(file.name).ends_with(".toml") || settings::try_parse_toml(file.text);
}

/// Adds the file's entries to both. Returns the goods, if the file names a table of them.
std::optional<trading::GoodsRows> take_settings(const BookFile& file, settings::Document& document,
                                                HouseRules& rules, Observer& observer) {
  constexpr std::size_t most_listed = 4;
  file.path ? document.merge_file(*file.path) : document.merge_text(file.text, file.name);
  std::vector<std::string> ignored;
  const settings::Entries entries = settings::parse_toml(file.text, file.name).entries;
  for (const auto& [key, entry] : entries) {
    if (!is_of_a_book(key) && !settings::is_below(key, trading::ships_table)) {
      ignored.push_back(key);
    } else if (key != goods_file_key) {
      rules[key] = to_toml(entry.value);
    }
  }
  if (ignored.size() == entries.size()) {
    throw Error(
        fmt::format("{} has nothing of a book: no key under [cepheus] or [ships]", file.name));
  }
  if (!ignored.empty()) {
    observer.note(fmt::format(
        "A campaign keeps only [cepheus], [ships] and market.freight, so {} left out: {}.",
        ignored.size() == 1 ? "this is" : "these are", text::short_list(ignored, most_listed)));
  }
  const std::string goods_file = document.text(goods_file_key);
  if (goods_file.empty()) return std::nullopt;
  if (file.path) return trading::read_goods_rows(document);
  observer.note(
      fmt::format("{} takes its goods from {}: load that file too.", file.name, goods_file));
  document.set(goods_file_key, std::string(), file.name);
  return std::nullopt;
}

}  // namespace

Outfit outfit(const Campaign& campaign, Observer& observer) {
  Outfit whole{campaign};
  settings::Document& document = whole.campaign.settings;
  lay_under(document, read_if_stored(campaign, store::read_house_rules));
  whole.ship = trading::adopt_named_ship(document, noting_to(observer));
  if (!whole.ship && document.flag("ship.paid_off")) {
    observer.note(
        "Only a named ship has a mortgage, so it makes no difference that this one is paid off.");
  }
  return whole;
}

settings::Document settings_with_house_rules(const Campaign& campaign) {
  settings::Document document = campaign.settings;
  lay_under(document, read_if_stored(campaign, store::read_house_rules));
  return document;
}

bool save_ship(const Campaign& campaign, const trading::ShipDesign& ship, IfNoDatabase if_missing,
               Observer& observer) {
  constexpr std::size_t longest_name = 100;
  if (ship.name.empty() || ship.name.size() > longest_name ||
      ship.name != text::tidy_words(ship.name)) {
    throw Error(
        ErrorKind::usage,
        fmt::format("a ship needs a name of one line, and at most {} letters", longest_name));
  }
  settings::Document alone;
  if (const auto standard = trading::find_ship_name(alone, ship.name)) {
    throw Error(ErrorKind::usage,
                fmt::format("{} is a standard ship; give yours another name", *standard));
  }
  const settings::Entries entries = trading::entries_of(ship);
  for (const auto& [key, entry] : entries) alone.set(key, entry.value, "the ship cannot be saved");
  trading::read_ships(alone);

  bool is_new = false;
  change_house_rules(campaign, if_missing, observer, [&](HouseRules& rules) {
    is_new = !forget_ship(rules, ship.name);
    for (const auto& [key, entry] : entries) rules[key] = to_toml(entry.value);
  });
  return is_new;
}

void delete_ship(const Campaign& campaign, std::string_view name, Observer& observer) {
  change_house_rules(campaign, IfNoDatabase::refuse, observer, [&](HouseRules& rules) {
    if (forget_ship(rules, name)) return;
    throw Error(ErrorKind::not_found,
                fmt::format("the campaign has saved no ship {}", text::excerpt(name)));
  });
}

void load_book(const Campaign& campaign, const BookFile& file, IfNoDatabase if_missing,
               Observer& observer) {
  change_house_rules(campaign, if_missing, observer, [&](HouseRules& rules) {
    settings::Document document = defaults_with(rules);
    const std::optional<trading::GoodsRows> goods =
        is_settings_file(file) ? take_settings(file, document, rules, observer)
                               : trading::split_goods_file(file.text, file.name);
    trading::read_book(document, goods ? *goods : trading::read_goods_rows(document),
                       noting_to(observer));
    trading::read_upkeep(document);
    trading::read_ships(document);
    if (goods) rules["cepheus.goods"] = to_toml(rows_as_value(*goods));
  });
}

void take_in_goods_file(settings::Document& document) {
  if (document.text(goods_file_key).empty()) return;
  const std::string origin = document.origin_of(goods_file_key);
  document.set("cepheus.goods", rows_as_value(trading::read_goods_rows(document)), origin);
  document.set(goods_file_key, std::string(), origin);
}

void reset_book(const Campaign& campaign, Observer& observer) {
  change_house_rules(campaign, IfNoDatabase::refuse, observer, [](HouseRules& rules) {
    std::erase_if(rules, [](const auto& rule) { return is_of_a_book(rule.first); });
  });
}

}  // namespace starlane::campaign
