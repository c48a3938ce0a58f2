#include "campaign/settings.hpp"

#include <algorithm>
#include <initializer_list>
#include <string_view>

#include "comms/settings.hpp"
#include "creation/rules/settings.hpp"
#include "formats/settings.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "render/settings.hpp"
#include "search/settings.hpp"
#include "settings/system.hpp"
#include "store/settings.hpp"
#include "trade/settings/figures.hpp"
#include "trade/settings/rules.hpp"
#include "trading/settings.hpp"
#include "trading/ship_settings.hpp"
#include "traffic/settings.hpp"

namespace starlane::campaign {

void validate_settings(const settings::Document& document) {
  // The defaults are sound, so a reader runs only if the user has changed a table that it reads.
  const auto check = [&](auto read, std::initializer_list<std::string_view> tables) {
    const auto is_set = [&](std::string_view table) { return document.is_set_below(table); };
    if (std::ranges::any_of(tables, is_set)) read(document);
  };
  check(trade::read_figure_rules, {"figures", "economy"});
  check(comms::read_rules, {"comms"});
  check(comms::read_pace, {"comms"});
  check(trade::read_rules, {"trade", "economy", "polities"});
  check(traffic::read_rules, {"traffic"});
  check(traffic::read_ship_names, {"traffic"});
  check(traffic::read_max_danger, {"traffic", "journey"});
  check(formats::read_options, {"input", "trade", "polities", "system"});
  check(render::read_options, {"map", "polities"});
  check(market::read_terms, {"market", "ship", "cepheus"});
  check(search::read_options, {"search", "heuristics", "bounds"});
  check(store::read_options, {"store"});
  check(journey::read_options, {"journey", "ship", "ports", "search", "heuristics", "bounds"});
  check(settings::read_threads, {"system"});
  check(trading::read_room, {"market", "ship", "cepheus"});
  if (document.is_set_below("generate")) creation::read_rules(document);
  if (document.is_set_below("cepheus")) {
    trading::read_book(document, [](std::string_view /*said when it is used*/) {});
    trading::read_upkeep(document);
  }
  if (document.is_set_below(trading::ships_table)) trading::read_ships(document);
}

}  // namespace starlane::campaign
