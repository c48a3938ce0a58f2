#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "campaign/state.hpp"
#include "trading/rules/ships.hpp"

// House rules are settings that the campaign keeps, so that every device plays by them: its own
// ships, and the tables of another book. What the user sets in a file or by a flag comes first.
namespace starlane::campaign {

/// A campaign's settings with its house rules, and with the figures of any ship that they name.
struct Outfit {
  Campaign campaign;
  std::optional<trading::ShipDesign> ship;
};

Outfit outfit(const Campaign& campaign, Observer& observer);

/// Without the figures of any named ship.
settings::Document settings_with_house_rules(const Campaign& campaign);

/// Takes the place of a saved ship of that name. Throws `Error` for the name of a standard ship,
/// and for figures that no ship may have. Returns whether it is a new one.
bool save_ship(const Campaign& campaign, const trading::ShipDesign& ship, IfNoDatabase if_missing,
               Observer& observer);

void delete_ship(const Campaign& campaign, std::string_view name, Observer& observer);

/// A settings file, or a spreadsheet's table of goods.
struct BookFile {
  std::string name;
  std::string text;
  /// Where it lies, if a table of goods that it names may be read from there.
  std::optional<std::filesystem::path> path;
};

/// Lays the file's tables over those that the campaign has. Throws `Error`, and changes nothing, if
/// the file is faulty.
void load_book(const Campaign& campaign, const BookFile& file, IfNoDatabase if_missing,
               Observer& observer);

/// Puts the rows of `cepheus.goods_file` in its place, for settings that are to leave this machine.
void take_in_goods_file(settings::Document& document);

/// Goes back to the built-in tables. Saved ships stay.
void reset_book(const Campaign& campaign, Observer& observer);

}  // namespace starlane::campaign
