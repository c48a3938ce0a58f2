#include "settings/validate.hpp"

#include "settings/comms.hpp"
#include "settings/download.hpp"
#include "settings/figures.hpp"
#include "settings/input.hpp"
#include "settings/journey.hpp"
#include "settings/map.hpp"
#include "settings/market.hpp"
#include "settings/rules.hpp"
#include "settings/search.hpp"
#include "settings/serve.hpp"
#include "settings/store.hpp"
#include "settings/system.hpp"

namespace starlane::settings {

void validate(const Document& document) {
  read_figures(document);
  read_comms(document);
  read_pace(document);
  read_rules(document);
  read_input(document);
  read_download(document);
  read_map(document);
  read_market(document);
  read_search(document);
  read_serve(document);
  read_store(document);
  read_journey(document);
  read_threads(document);
}

}  // namespace starlane::settings
