#include "trading/ship_settings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/scan.hpp"
#include "text/numbers.hpp"
#include "text/suggest.hpp"

namespace starlane::trading {
namespace {

using settings::Document;

constexpr std::int64_t most_berths = 1'000'000;
constexpr std::int64_t largest_hull = 1'000'000;

ShipDesign read_ship_design(const Document& document, const std::string& name) {
  const std::string table = Document::child(ships_table, name);
  const auto needed = [&](const char* key, std::int64_t least, std::int64_t most) {
    return document.large_integer(Document::child(table, key), least, most);
  };
  const auto has = [&](const char* key) { return document.has_value(Document::child(table, key)); };
  const auto or_zero = [&](const char* key, std::int64_t most) {
    return has(key) ? needed(key, 0, most) : 0;
  };
  ShipDesign ship{.name = name,
                  .jump = Parsecs{static_cast<int>(needed("jump", 1, 12))},
                  .tank = Parsecs{static_cast<int>(or_zero("tank", 36))},
                  .hull = Tons{needed("hull", 1, largest_hull)},
                  .hold = Tons{needed("hold", 0, largest_hull)},
                  .cabins = static_cast<int>(or_zero("cabins", most_berths)),
                  .low_berths = static_cast<int>(or_zero("low_berths", most_berths)),
                  .staterooms = static_cast<int>(or_zero("staterooms", most_berths)),
                  .salaries = Credits{or_zero("salaries", 100'000'000)},
                  .price = Credits{or_zero("price", 100'000'000'000)},
                  .paid_off = has("paid_off") && document.flag(Document::child(table, "paid_off"))};
  if (ship.hold > ship.hull) {
    document.reject(table, fmt::format("its hold of {} is more than its hull of {}",
                                       text::counted(ship.hold.value, "ton"), ship.hull.value));
  }
  if (!has("staterooms")) ship.staterooms = ship.cabins;
  if (ship.cabins > ship.staterooms) {
    document.reject(table, fmt::format("its {} are among its staterooms, but it has only {}",
                                       text::counted(ship.cabins, "cabin"), ship.staterooms));
  }
  return ship;
}

/// Changes `[ship]` where the user has not.
class ShipAdoption {
 public:
  explicit ShipAdoption(Document& document)
      : document_(document),
        rank_of_name_(document.rank_of("ship.name")),
        origin_(document.origin_of("ship.name")) {}

  void offer(std::string_view figure, const settings::Value& value) {
    const std::string key = Document::child("ship", figure);
    const settings::Rank rank = document_.rank_of(key);
    if (rank >= rank_of_name_) return;
    if (rank != settings::Rank::built_in && document_.value(key) != value) set_aside.push_back(key);
    document_.set(key, value, origin_);
  }

  std::vector<std::string> set_aside;

 private:
  Document& document_;
  settings::Rank rank_of_name_;
  std::string origin_;
};

}  // namespace

Upkeep read_upkeep(const Document& document) {
  const auto figure = [&](const char* name, int least, int most) {
    return document.integer(Document::child("cepheus.upkeep", name), least, most);
  };
  return {.days_a_month = figure("days_a_month", 1, 365),
          .mortgage_months = figure("mortgage_months", 1, 1'000'000),
          .maintenance_months = figure("maintenance_months", 1, 1'000'000),
          .a_stateroom = Credits{figure("stateroom", 0, 1'000'000)},
          .a_low_berth = Credits{figure("low_berth", 0, 1'000'000)},
          .fuel_percent = figure("fuel_percent", 0, 100),
          .days_per_stop = figure("days_per_stop", 0, 365)};
}

std::vector<ShipDesign> read_ships(const Document& document) {
  std::vector<ShipDesign> ships;
  for (const std::string& name : document.names_in(ships_table))
    ships.push_back(read_ship_design(document, name));
  return ships;
}

std::optional<std::string> find_ship_name(const Document& document, std::string_view typed) {
  const std::vector<std::string> names = document.names_in(ships_table);
  auto found = std::ranges::find(names, typed);
  if (const std::string letters = formats::letters_of(typed);
      found == names.end() && !letters.empty()) {
    found = std::ranges::find(names, letters, formats::letters_of);
  }
  return found == names.end() ? std::nullopt : std::optional(*found);
}

ShipDesign read_ship(const Document& document, std::string_view typed, std::string_view label) {
  if (const auto name = find_ship_name(document, typed)) return read_ship_design(document, *name);
  throw Error(ErrorKind::not_found,
              fmt::format("{} {}", label, text::not_one_of(typed, document.names_in(ships_table))));
}

settings::Rank rank_of_ship(const Document& document, const std::string& name) {
  settings::Rank highest = settings::Rank::built_in;
  for (const auto& [key, entry] : entries_of({.name = name}))
    highest = std::max(highest, document.rank_of(key));
  return highest;
}

settings::Entries entries_of(const ShipDesign& ship) {
  const std::string table = Document::child(ships_table, ship.name);
  settings::Entries entries;
  const auto add = [&](const char* key, const settings::Value& value) {
    entries[Document::child(table, key)].value = value;
  };
  add("jump", std::int64_t{ship.jump.value});
  add("tank", std::int64_t{ship.tank.value});
  add("hull", ship.hull.value);
  add("hold", ship.hold.value);
  add("cabins", std::int64_t{ship.cabins});
  add("low_berths", std::int64_t{ship.low_berths});
  add("staterooms", std::int64_t{ship.staterooms});
  add("salaries", ship.salaries.value);
  add("price", ship.price.value);
  add("paid_off", ship.paid_off);
  return entries;
}

std::optional<ShipDesign> adopt_named_ship(Document& document, const Note& note) {
  const std::string typed = document.text("ship.name");
  if (typed.empty()) return std::nullopt;
  ShipDesign ship = read_ship(document, typed, document.origin_of("ship.name") + ": the ship");
  const Upkeep upkeep = read_upkeep(document);

  ShipAdoption adoption(document);
  adoption.offer("jump", std::int64_t{ship.jump.value});
  if (ship.tank > Parsecs{0}) adoption.offer("tank", std::int64_t{ship.tank.value});
  adoption.offer("hold", ship.hold.value);
  adoption.offer("cabins", std::int64_t{ship.cabins});
  adoption.offer("low_berths", std::int64_t{ship.low_berths});
  adoption.offer("paid_off", ship.paid_off);
  adoption.offer("tons_per_parsec", fuel_a_parsec(upkeep, ship).value);
  adoption.offer("days_per_stop", std::int64_t{upkeep.days_per_stop});

  const auto figure = [&](const char* key) {
    return document.integer(Document::child("ship", key), 0, 100'000'000);
  };
  ship.jump = Parsecs{figure("jump")};
  ship.tank = Parsecs{figure("tank")};
  ship.hold = Tons{figure("hold")};
  ship.cabins = figure("cabins");
  ship.low_berths = figure("low_berths");
  ship.paid_off = document.flag("ship.paid_off");
  const int days = figure("days_per_jump") + figure("days_per_stop");
  // A search needs every jump to cost something.
  adoption.offer("running_cost",
                 std::max<std::int64_t>(1, costs_over(upkeep, ship, days).total.value));
  if (!adoption.set_aside.empty()) {
    note(fmt::format("The figures of {} take the place of {}.", ship.name,
                     fmt::join(adoption.set_aside, ", ")));
  }
  return ship;
}

}  // namespace starlane::trading
