#include "campaign/settings.hpp"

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
  trade::read_figure_rules(document);
  comms::read_rules(document);
  comms::read_pace(document);
  trade::read_rules(document);
  traffic::read_rules(document);
  traffic::read_ship_names(document);
  traffic::read_max_danger(document);
  formats::read_options(document);
  render::read_options(document);
  market::read_terms(document);
  search::read_options(document);
  store::read_options(document);
  journey::read_options(document);
  settings::read_threads(document);
  trading::read_room(document);
  if (document.is_set_below("generate")) creation::read_rules(document);
  if (document.is_set_below("cepheus")) {
    trading::read_book(document, [](std::string_view /*said when it is used*/) {});
    trading::read_upkeep(document);
  }
  if (document.is_set_below(trading::ships_table)) trading::read_ships(document);
}

}  // namespace starlane::campaign
