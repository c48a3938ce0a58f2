#include "report/queries/world_page.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

#include "galaxy/facts.hpp"
#include "galaxy/glossary.hpp"
#include "galaxy/world_names.hpp"
#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/figures.hpp"
#include "report/queries/owners.hpp"
#include "report/queries/worlds.hpp"
#include "report/traffic/world_traffic.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Dossier;

std::string joined(const std::vector<std::string>& words, std::string_view separator = ", ") {
  return fmt::to_string(fmt::join(words, separator));
}

std::string profile_text(const World& world) {
  std::string text = world.uwp;
  if (!world.remarks.empty()) text += "  " + world.remarks;
  if (!world.bases.empty()) text += "; bases " + world.bases;
  if (const std::string_view zone = spell_zone(world.zone); !zone.empty())
    text += fmt::format("; {}", zone);
  return text + (has_gas_giant(world) ? "; gas giant" : "");
}

std::string extensions_text(const Extensions& extensions) {
  std::vector<std::string> parts{
      extensions.importance.str(), extensions.economic.str(), extensions.cultural.str(),
      extensions.nobility.empty() ? "" : "nobility " + extensions.nobility.str(),
      extensions.worlds ? text::counted(*extensions.worlds, "world") + " in the system" : ""};
  std::erase(parts, "");
  return joined(parts, "  ");
}

std::string population_text(const World& world, double scaled) {
  const std::optional<double> written = written_population(world);
  if (written == scaled) return text::rounded(scaled);
  return fmt::format("{}; {} as the economy scales it",
                     written ? text::rounded(*written) + " as written" : "no multiplier is written",
                     text::rounded(scaled));
}

std::vector<Page::Fact> profile_facts(const Galaxy& galaxy, const Dossier& dossier) {
  const campaign::WorldFigures& figures = dossier.figures;
  const World& world = galaxy.worlds()[figures.id];
  const auto [population, product] = figures.wealth;
  const std::optional<double> a_head = figures.wealth.product_a_head();
  return {
      {"Profile", profile_text(world)},
      {"Extensions", extensions_text(world.extensions)},
      {"Stars", world.stars},
      {"Subsector", subsector_name(galaxy, world.hex)},
      {"Allegiance", dossier.polity.empty()
                         ? world.allegiance
                         : fmt::format("{} ({})", dossier.polity, world.allegiance)},
      {"Population", population_text(world, population)},
      {"Product", a_head ? fmt::format("{} credits a year, {} a head", text::rounded(product),
                                       text::rounded(*a_head))
                         : ""},
      {"WTN", fmt::format("{}, with importance {:+}", figures.trade.wtn, figures.trade.importance)},
  };
}

std::vector<Page::Fact> plain_facts(const World& world) {
  std::vector<Page::Fact> facts;
  for (const auto& [field, digit, meaning] : spell_profile(world)) {
    facts.push_back({fmt::format("{} {}", field, digit), meaning});
  }
  facts.push_back({"Remarks", joined(spell_remarks(world))});
  facts.push_back({"Bases", joined(spell_bases(world))});
  return facts;
}

std::vector<Page::Fact> figure_facts(const campaign::Run& run,
                                     const campaign::WorldFigures& figures) {
  const trade::Assets& assets = figures.assets;
  const auto or_none = [](double figure, const std::string& unit) {
    return figure == 0 ? "none" : text::rounded(figure) + unit;
  };
  const std::string staff = ", for a staff of " + text::rounded(assets.port_staff);
  return {
      {"Resource units", assets.resource_units ? text::rounded(*assets.resource_units)
                                               : "absent: " + campaign::why_no_resource_units(run)},
      {"Shipyards", or_none(assets.shipyard_tons, " tons")},
      {"Naval budget", or_none(assets.naval_budget, " credits a year")},
      {"Battalions", or_none(assets.battalions, "")},
      {"Habitability", std::to_string(figures.habitability)},
      {"Port budget", or_none(assets.port_budget, " credits a year" + staff)}};
}

std::vector<Page::Fact> owner_facts(const Galaxy& galaxy, WorldLabels& places,
                                    const trade::Ownership& ownership) {
  std::vector<std::string> candidates;
  candidates.reserve(ownership.candidates.size());
  for (const WorldId world : ownership.candidates) candidates.push_back(places[world].label);
  const std::string verdict = verdict_on(galaxy, ownership);
  return {{"Owner", ownership.owner ? places[*ownership.owner].label + "; " + verdict : verdict},
          {"Candidates", candidates.empty() ? "none" : joined(candidates)}};
}

std::vector<Page::Fact> trade_facts(const Dossier& dossier) {
  if (dossier.closure == campaign::Closure::by_user)
    return {{"None", "it was closed for this run"}};
  if (dossier.closure == campaign::Closure::by_rules)
    return {{"None", "its zone or remarks close it"}};
  const auto flow = [](const trade::Traffic& traffic, const char* over, const char* noun) {
    if (traffic.routes == 0) return std::string("none");
    return fmt::format("{}, {} {}", yearly_text(traffic), over,
                       text::counted(traffic.routes, noun));
  };
  const trade::WorldTrade& trade = dossier.figures.trade;
  std::vector<Page::Fact> facts{{"Own", flow(trade::booked(trade), "with", "partner")},
                                {"Through", flow(trade.through, "on", "route")}};
  if (dossier.port_rank) {
    facts.push_back(
        {"Port", fmt::format("size {}; number {} of the {} with trade", dossier.figures.port_size,
                             text::grouped(*dossier.port_rank), text::grouped(dossier.ports))});
  }
  return facts;
}

Columns partner_columns() {
  return WorldLabels::columns("", "Main partners") +
         Columns{{"btn", "BTN"}, {"jumps", "Jumps"}, {"parsecs", "Parsecs"}} + traffic_columns() +
         Columns{{"", "% of its trade"}};
}

void write_partners(Table table, WorldLabels& places, const Dossier& dossier) {
  for (const campaign::Partner& partner : dossier.partners) {
    Row row;
    places.add_cells(row, partner.world);
    extend(row, {partner.btn, partner.jumps, partner.parsecs});
    add_traffic(row, partner.traffic);
    row.push_back(percentage(partner.traffic.credits, dossier.figures.trade.own.credits));
    table.row(row);
  }
  table.finish();
}

Columns neighbour_columns() {
  return WorldLabels::columns("", "Ships jump to") +
         Columns{{"parsecs", "Parsecs"}, {"routes", "Routes"}} + traffic_columns();
}

void write_neighbours(Table table, WorldLabels& places, const Dossier& dossier) {
  for (const campaign::Neighbour& neighbour : dossier.neighbours) {
    Row row;
    places.add_cells(row, neighbour.world);
    extend(row, {neighbour.parsecs, neighbour.traffic.routes});
    add_traffic(row, neighbour.traffic);
    table.row(row);
  }
  table.finish();
}

Columns plain_word_columns() { return {{"label", holds::text}, {"text", holds::text}}; }

JsonObject dossier_json(const campaign::Run& run, WorldLabels& places, const Dossier& dossier) {
  WorldRows rows(run);
  JsonObject object;
  object.add(WorldRows::columns(), rows.row(dossier.figures));
  object.add("polity", dossier.polity);
  const Extensions& more = run.galaxy().worlds()[dossier.figures.id].extensions;
  object.add("extensions", JsonObject()
                               .add("ix", more.importance.str())
                               .add("ex", more.economic.str())
                               .add("cx", more.cultural.str())
                               .add("nobility", more.nobility.str())
                               .add("worlds", more.worlds));
  Table words = object.table("plain_words", plain_word_columns());
  for (const auto& [label, text] : plain_facts(run.galaxy().worlds()[dossier.figures.id]))
    words.row({label, text});
  words.finish();
  write_partners(object.table("partners", partner_columns()), places, dossier);
  write_neighbours(object.table("links", neighbour_columns()), places, dossier);
  return object.add("traffic", traffic_json(run.galaxy(), places, dossier.traffic));
}

}  // namespace

void write_world_page(const Output& output, const campaign::Run& run, const Dossier& dossier,
                      std::string_view postscript) {
  if (output.format == Format::csv) return write_worlds(output, run, {&dossier.figures, 1});
  WorldLabels places(run.gazetteer());
  if (output.format == Format::json) return write_json(output, dossier_json(run, places, dossier));

  Page page(output);
  page.heading(world_label(run.galaxy(), dossier.figures.id));
  page.facts(profile_facts(run.galaxy(), dossier));
  page.heading("In plain words");
  page.facts(plain_facts(run.galaxy().worlds()[dossier.figures.id]));
  if (dossier.ownership) {
    page.heading("Ruled from elsewhere");
    page.facts(owner_facts(run.galaxy(), places, *dossier.ownership));
  }
  page.heading("Figures");
  page.facts(figure_facts(run, dossier.figures));
  page.heading("Ships and pirates");
  page.facts(traffic_facts(run.galaxy(), places, dossier.traffic));
  page.heading(fmt::format("Trade a year, in run {}", run.number().value));
  page.facts(trade_facts(dossier));
  if (!dossier.partners.empty()) write_partners(page.table(partner_columns()), places, dossier);
  if (!dossier.neighbours.empty())
    write_neighbours(page.table(neighbour_columns()), places, dossier);
  if (!postscript.empty()) page.paragraph(postscript);
}

Schema world_page_schema() {
  return (row_of(WorldRows::columns()) +
          object_of({{"polity", holds::text},
                     {"extensions",
                      object_of({{"ix", holds::text},
                                 {"ex", holds::text},
                                 {"cx", holds::text},
                                 {"nobility", holds::text},
                                 {"worlds", holds::integer.or_null()}}),
                      "As its sector file has them."},
                     {"plain_words", array_of(row_of(plain_word_columns()))},
                     {"partners", array_of(row_of(partner_columns()))},
                     {"links", array_of(row_of(neighbour_columns()))},
                     {"traffic", world_traffic_schema()}}))
      .named("WorldPage");
}

}  // namespace starlane::report
