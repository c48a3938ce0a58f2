#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "settings/document.hpp"
#include "settings/entries.hpp"
#include "trading/reading/goods_rows.hpp"
#include "trading/rules/ships.hpp"

namespace starlane::trading {

inline constexpr std::string_view ships_table = "ships";

Upkeep read_upkeep(const settings::Document& document);

/// All of `[ships]`, by name.
std::vector<ShipDesign> read_ships(const settings::Document& document);

/// The spelling under `[ships]` of a name that was typed in any case, with or without its hyphens.
std::optional<std::string> find_ship_name(const settings::Document& document,
                                          std::string_view typed);

/// The ship that a user means. Throws an `Error` that starts with `label` if there is none.
ShipDesign read_ship(const settings::Document& document, std::string_view typed,
                     std::string_view label);

/// The highest of its figures' ranks: `built_in` for a standard ship as the book has it.
settings::Rank rank_of_ship(const settings::Document& document, const std::string& name);

/// The entries under `[ships]` that `read_ships` reads as `ship`.
settings::Entries entries_of(const ShipDesign& ship);

/// Gives `[ship]` the figures of the ship that `ship.name` names, and returns that as it then is;
/// or none, if no ship is named. A figure stays if the user set it in a place that ranks no lower
/// than that of the name: so `--jump` beats `--ship`, and `--ship` a settings file's usual ship.
std::optional<ShipDesign> adopt_named_ship(settings::Document& document, const Note& note);

}  // namespace starlane::trading
