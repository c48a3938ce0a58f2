#include "campaign/settings.hpp"

#include "comms/settings.hpp"
#include "formats/settings.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "render/settings.hpp"
#include "search/settings.hpp"
#include "settings/system.hpp"
#include "store/settings.hpp"
#include "trade/settings/figures.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {

void validate_settings(const settings::Document& document) {
  trade::read_figure_rules(document);
  comms::read_rules(document);
  comms::read_pace(document);
  trade::read_rules(document);
  formats::read_options(document);
  render::read_options(document);
  market::read_terms(document);
  search::read_options(document);
  store::read_options(document);
  journey::read_options(document);
  settings::read_threads(document);
}

}  // namespace starlane::campaign
