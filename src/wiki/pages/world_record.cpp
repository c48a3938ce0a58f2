#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "galaxy/remarks.hpp"
#include "report/document/cell.hpp"
#include "report/document/markup.hpp"
#include "trade/economy.hpp"
#include "wiki/pages/records.hpp"
#include "wiki/pages/titles.hpp"
#include "wiki/pages/wikitext.hpp"

namespace starlane::wiki {
namespace {

struct OneWorld {
  const Statistics* statistics;
  const WorldFacts* facts;

  const World& line() const { return *facts->line; }
  const campaign::WorldFigures& figures() const { return facts->figures; }
  const Region& subsector() const { return statistics->subsector_of(facts->figures.id); }
  const Region& sector() const { return *subsector().parent; }
  std::string hex() const { return to_string(local_hex(line().hex)); }
};

std::string page_of(const OneWorld& world) {
  return report::wiki_title(
      {world.line().name, without_word(world.sector().name, "Sector"), world.hex(), {}},
      world.statistics->options().world_page);
}

/// A world without a name has no page, and goes by its hex.
std::string link_to_world(const OneWorld& world, bool shows_title) {
  const std::string& name = world.line().name;
  if (name.empty()) return world.hex();
  const std::string title = page_of(world);
  return wiki_link(title, shows_title && report::is_wiki_title(title) ? title : name);
}

std::string sorted_remarks(const World& world) {
  std::vector<std::string_view> remarks = remarks_in(world.remarks);
  std::ranges::sort(remarks);
  return wiki_codes(fmt::to_string(fmt::join(remarks, " ")));
}

std::string cargo_codes(const OneWorld& world) {
  std::string codes;
  for (const std::string& code : world.facts->trade_codes) {
    const auto is_it = [&](const std::string& other) { return same_code(code, other); };
    if (std::ranges::any_of(world.statistics->options().not_cargo_codes, is_it)) continue;
    codes += codes.empty() ? code : ' ' + code;
  }
  return codes;
}

Value if_known(const auto& figure) { return figure ? Value(number(*figure)) : Value(false); }

using W = const OneWorld&;

// clang-format off
constexpr auto world_fields = std::to_array<Field<OneWorld>>({
    {"hex", [](W w) -> Value { return w.hex(); }},
    {"name", [](W w) -> Value { return wiki_name(w.line().name); }},
    {"link", [](W w) -> Value { return link_to_world(w, false); }},
    {"page_link", [](W w) -> Value { return link_to_world(w, true); }},
    {"sector", [](W w) -> Value { return region_as_list(*w.statistics, w.sector()); }},
    {"subsector", [](W w) -> Value { return region_as_list(*w.statistics, w.subsector()); }},
    {"uwp", [](W w) -> Value { return wiki_text(w.line().uwp); }},
    {"starport", [](W w) -> Value { return wiki_text(w.line().uwp.substr(0, 1)); }},
    {"tech_level", [](W w) -> Value { return number(w.facts->profile.tech_level); }},
    {"remarks", [](W w) -> Value { return sorted_remarks(w.line()); }},
    {"importance", [](W w) -> Value { return number(w.figures().trade.importance); }},
    {"economic", [](W w) -> Value { return wiki_text(w.line().extensions.economic.str()); }},
    {"cultural", [](W w) -> Value { return wiki_codes(w.line().extensions.cultural.str()); }},
    {"nobility", [](W w) -> Value { return wiki_text(w.line().extensions.nobility.str()); }},
    {"base_codes", [](W w) -> Value { return wiki_text(w.line().bases); }},
    {"zone", [](W w) -> Value { return wiki_text({&w.line().zone, w.line().zone == 'G' ? 0U : 1U}); }},
    {"pbg", [](W w) -> Value { return wiki_text(w.line().pbg); }},
    {"planets", [](W w) -> Value { return if_known(w.line().extensions.worlds); }},
    {"allegiance", [](W w) -> Value { return wiki_text(w.line().allegiance); }},
    {"stellar", [](W w) -> Value { return wiki_text(w.line().stars); }},
    {"wtn", [](W w) -> Value { return number(w.figures().trade.wtn); }},
    {"habitability", [](W w) -> Value { return number(w.figures().habitability); }},
    {"resource_units", [](W w) -> Value { return if_known(w.figures().assets.resource_units); }},
    {"population", [](W w) -> Value { return number(w.figures().wealth.population); }},
    {"product", [](W w) -> Value { return number(w.figures().wealth.gross_product); }},
    {"product_a_head", [](W w) -> Value { return product_a_head(w.figures().wealth); }},
    {"trade", [](W w) -> Value { return number(trade::own_trade(w.figures().trade)); }},
    {"port_trade", [](W w) -> Value { return number(trade::port_trade(w.figures().trade)); }},
    {"passengers", [](W w) -> Value { return number(w.figures().trade.own.passengers); }},
    {"shipyard_tons", [](W w) -> Value { return number(w.figures().assets.shipyard_tons); }},
    {"naval_budget", [](W w) -> Value { return number(w.figures().assets.naval_budget); }},
    {"battalions", [](W w) -> Value { return number(w.figures().assets.battalions); }},
    {"port_size", [](W w) -> Value { return number(w.figures().port_size); }},
    {"port_staff", [](W w) -> Value { return number(w.figures().assets.port_staff); }},
    {"cargo_codes", [](W w) -> Value { return cargo_codes(w); }},
    {"cargo_cost", [](W w) -> Value { return number(w.facts->cargo_cost); }},
});
// clang-format on

}  // namespace

std::unique_ptr<Record> world_record(const Statistics& statistics, WorldId world) {
  return std::make_unique<RecordOf<OneWorld>>(OneWorld{&statistics, &statistics.worlds()[world]},
                                              world_fields);
}

Number product_a_head(const trade::Wealth& wealth) {
  return {wealth.population == 0 ? 0 : std::floor(wealth.gross_product / wealth.population)};
}

}  // namespace starlane::wiki
