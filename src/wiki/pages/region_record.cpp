#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/queries/areas.hpp"
#include "galaxy/glossary.hpp"
#include "wiki/pages/records.hpp"
#include "wiki/pages/titles.hpp"
#include "wiki/pages/wikitext.hpp"

namespace starlane::wiki {
namespace {

/// Something of the statistics, with the way to all else.
template <class Thing>
struct Within {
  const Statistics* statistics;
  const Thing* thing;

  const Thing* operator->() const { return thing; }
};

template <class Thing, std::size_t Fields>
List list_of(const Statistics& statistics, std::span<const Thing> things,
             const std::array<Field<Within<Thing>>, Fields>& fields) {
  return {things.size(), [&statistics, first = things.data(), &fields](std::size_t at) {
            return std::make_unique<RecordOf<Within<Thing>>>(Within<Thing>{&statistics, first + at},
                                                             fields);
          }};
}

List regions_as_list(const Statistics& statistics, std::span<const Region> regions) {
  return {regions.size(), [&statistics, first = regions.data()](std::size_t at) {
            return region_record(statistics, first[at]);
          }};
}

List worlds_as_list(const Statistics& statistics, std::span<const WorldId> worlds) {
  return {worlds.size(), [&statistics, first = worlds.data()](std::size_t at) {
            return world_record(statistics, first[at]);
          }};
}

Number percentage(double part, double whole) { return {whole == 0 ? 0 : 100 * part / whole, 2}; }

const trade::Wealth& all_wealth(const Statistics& statistics) {
  return statistics.galaxy().census.sums.wealth;
}

// Counts by starport, trade code, base and sophont.

using Counted = const Tallies::value_type*;

constexpr auto tally_fields = std::to_array<Field<Counted>>({
    {"code", [](const Counted& c) -> Value { return wiki_text(c->first); }},
    {"count", [](const Counted& c) -> Value { return number(c->second.worlds); }},
    {"population", [](const Counted& c) -> Value { return number(c->second.population); }},
    {"meaning", [](const Counted& c) -> Value { return std::string(spell_trade_code(c->first)); }},
});

List tallies_as_list(std::vector<Counted> tallies) {
  const auto kept = std::make_shared<const std::vector<Counted>>(std::move(tallies));
  return {kept->size(), [kept](std::size_t at) {
            return std::make_unique<RecordOf<Counted>>((*kept)[at], tally_fields);
          }};
}

/// By a figure of theirs, the greatest first; without one, by code.
template <class Figure = double>
List ranked(const Tallies& tallies, Figure Tally::* figure = nullptr) {
  std::vector<Counted> all;
  for (const auto& tally : tallies) all.push_back(&tally);
  if (figure != nullptr)
    std::ranges::stable_sort(all, std::greater{}, [&](Counted c) { return c->second.*figure; });
  return tallies_as_list(std::move(all));
}

/// Those of `codes` that occur, in that order.
List chosen(const Tallies& tallies, std::initializer_list<std::string_view> codes) {
  std::vector<Counted> found;
  for (const std::string_view code : codes) {
    if (const auto tally = tallies.find(code); tally != tallies.end()) found.push_back(&*tally);
  }
  return tallies_as_list(std::move(found));
}

using H = const Within<Homeworld>&;

constexpr auto homeworld_fields = std::to_array<Field<Within<Homeworld>>>({
    {"natives", [](H h) -> Value { return wiki_name(h->sophonts); }},
    {"world", [](H h) -> Value { return worlds_as_list(*h.statistics, {&h->world, 1}); }},
});

// The overall tables by trait.

using P = const Within<ProfileTable::Row>&;

// clang-format off
constexpr auto profile_row_fields = std::to_array<Field<Within<ProfileTable::Row>>>({
    {"code", [](P p) -> Value { return wiki_text(p->value); }},
    {"count", [](P p) -> Value { return number(p->sums.worlds); }},
    {"population", [](P p) -> Value { return number(p->sums.wealth.population); }},
    {"product", [](P p) -> Value { return number(p->sums.wealth.gross_product); }},
    {"product_a_head", [](P p) -> Value { return product_a_head(p->sums.wealth); }},
    {"population_share", [](P p) -> Value { return percentage(p->sums.wealth.population, all_wealth(*p.statistics).population); }},
    {"product_share", [](P p) -> Value { return percentage(p->sums.wealth.gross_product, all_wealth(*p.statistics).gross_product); }},
});
// clang-format on

using T = const Within<ProfileTable>&;

constexpr std::ptrdiff_t profiles_side_by_side = 4;

constexpr auto profile_fields = std::to_array<Field<Within<ProfileTable>>>({
    {"trait", [](T t) -> Value { return std::string(t->trait); }},
    {"rows",
     [](T t) -> Value {
       return list_of<ProfileTable::Row>(*t.statistics, t->rows, profile_row_fields);
     }},
    {"starts_row",
     [](T t) -> Value {
       return (t.thing - t.statistics->profiles().data()) % profiles_side_by_side == 0;
     }},
});

// Regions.

using R = const Within<Region>&;
using RegionKind = Region::Kind;

/// The region itself or the one around it that is of that kind.
Value enclosing(R region, RegionKind kind) {
  const Region* found = region.thing;
  while (found != nullptr && found->kind != kind) found = found->parent;
  return found == nullptr ? List{} : region_as_list(*region.statistics, *found);
}

Value parts_if(R region, RegionKind kind) {
  return region->kind == kind ? regions_as_list(*region.statistics, region->parts) : List{};
}

Value large_polities(R region) {
  const auto is_large = [&](const Region& polity) {
    return std::ssize(polity.worlds) >= region.statistics->options().min_polity_worlds;
  };
  const auto end = std::ranges::partition_point(region->polities, is_large);
  return regions_as_list(*region.statistics, {region->polities.begin(), end});
}

Value imperium_in(R region) {
  const auto found = std::ranges::find(region->polities, std::string_view("Im"), &Region::code);
  return found == region->polities.end() ? List{} : region_as_list(*region.statistics, *found);
}

/// A figure of the trade within it and across its border, if that is known.
Value traded(R region, std::int64_t (*figure)(const campaign::Area&)) {
  const auto& known = region->trade;
  if (!known) return false;
  return number(figure({.trade = *known}));
}

Value colonial_army_of(R region) {
  const int percent = region.statistics->options().colonial_army_percent;
  return Number{region->census.colonial_battalions * percent / 100, 2};
}

Value resource_units_of(R region) {
  const auto& units = region->census.sums.assets.resource_units;
  return units ? Value(number(*units)) : Value(false);
}

using A = const campaign::Area&;

// clang-format off
constexpr auto region_fields = std::to_array<Field<Within<Region>>>({
    {"name", [](R r) -> Value { return name_of(*r.thing); }},
    {"link", [](R r) -> Value { return link_to(*r.thing); }},
    {"code", [](R r) -> Value { return wiki_text(r->code); }},
    {"named", [](R r) -> Value { return !r->name.empty(); }},
    {"unaligned", [](R r) -> Value { return r->unaligned; }},
    {"mark", [](R r) -> Value { return r->kind == RegionKind::subsector ? mark_of(*r.thing) : ""; }},
    {"summary_link", [](R r) -> Value { return link_to_summary(*r.thing); }},
    {"x", [](R r) -> Value { return number(r->position.x); }},
    {"y", [](R r) -> Value { return number(-r->position.y); }},  // Wikis count to coreward.
    {"galaxy", [](R r) -> Value { return enclosing(r, RegionKind::galaxy); }},
    {"sector", [](R r) -> Value { return enclosing(r, RegionKind::sector); }},
    {"subsector", [](R r) -> Value { return enclosing(r, RegionKind::subsector); }},
    {"sectors", [](R r) -> Value { return parts_if(r, RegionKind::galaxy); }},
    {"subsectors", [](R r) -> Value { return parts_if(r, RegionKind::sector); }},
    {"polities", [](R r) -> Value { return regions_as_list(*r.statistics, r->polities); }},
    {"large_polities", large_polities},
    {"imperium", imperium_in},
    {"profiles", [](R r) -> Value { return list_of<ProfileTable>(*r.statistics, r.statistics->profiles(), profile_fields); }},
    {"worlds", [](R r) -> Value { return worlds_as_list(*r.statistics, r->worlds); }},

    {"inhabited", [](R r) -> Value { return number(r->census.inhabited); }},
    {"stars", [](R r) -> Value { return number(r->census.stars); }},
    {"single_stars", [](R r) -> Value { return number(r->census.systems_by_stars[0]); }},
    {"double_stars", [](R r) -> Value { return number(r->census.systems_by_stars[1]); }},
    {"triple_stars", [](R r) -> Value { return number(r->census.systems_by_stars[2]); }},
    {"multiple_stars", [](R r) -> Value { return number(r->census.systems_by_stars[3]); }},
    {"planets", [](R r) -> Value { return number(r->census.planets); }},
    {"with_gas_giants", [](R r) -> Value { return number(r->census.with_gas_giants); }},

    {"population", [](R r) -> Value { return number(r->census.sums.wealth.population); }},
    {"product", [](R r) -> Value { return number(r->census.sums.wealth.gross_product); }},
    {"product_a_head", [](R r) -> Value { return product_a_head(r->census.sums.wealth); }},
    {"population_share", [](R r) -> Value { return percentage(r->census.sums.wealth.population, all_wealth(*r.statistics).population); }},
    {"product_share", [](R r) -> Value { return percentage(r->census.sums.wealth.gross_product, all_wealth(*r.statistics).gross_product); }},
    {"resource_units", resource_units_of},
    {"shipyard_tons", [](R r) -> Value { return number(r->census.sums.assets.shipyard_tons); }},
    {"naval_budget", [](R r) -> Value { return number(r->census.sums.assets.naval_budget); }},
    {"battalions", [](R r) -> Value { return number(r->census.sums.assets.battalions); }},
    {"colonial_army", colonial_army_of},
    {"port_staff", [](R r) -> Value { return number(r->census.sums.assets.port_staff); }},
    {"mean_tech_level", [](R r) -> Value { return Number{r->census.mean_tech_level, 1}; }},
    {"highest_tech_level", [](R r) -> Value { return number(r->census.highest_tech_level); }},

    {"trade", [](R r) -> Value { return number(std::floor(r->census.own_trade)); }},
    {"port_trade", [](R r) -> Value { return number(std::floor(r->census.port_trade)); }},
    {"internal_trade", [](R r) { return traded(r, [](A a) { return a.trade.internal.credits; }); }},
    {"internal_tons", [](R r) { return traded(r, [](A a) { return a.trade.internal.tons; }); }},
    {"external_trade", [](R r) { return traded(r, [](A a) { return a.external_share().credits.rounded_down(); }); }},
    {"external_tons", [](R r) { return traded(r, [](A a) { return a.external_share().tons.rounded_down(); }); }},
    {"passengers", [](R r) { return traded(r, [](A a) { return a.share().passengers.rounded_down(); }); }},

    {"starports", [](R r) -> Value { return chosen(r->census.starports, {"A", "B", "C", "D", "E"}); }},
    {"trade_codes", [](R r) -> Value { return ranked(r->census.trade_codes); }},
    {"planet_codes", [](R r) -> Value { return chosen(r->census.trade_codes, {"As", "De", "Fl", "Ga", "He", "Ic", "Oc", "Va", "Wa"}); }},
    {"population_codes", [](R r) -> Value { return chosen(r->census.trade_codes, {"Hi", "Ph", "Ni", "Lo", "Ba"}); }},
    {"economy_codes", [](R r) -> Value { return chosen(r->census.trade_codes, {"Ag", "Pa", "Na", "In", "Pi", "Ri", "Pr", "Po"}); }},
    {"bases", [](R r) -> Value { return ranked(r->census.bases, &Tally::worlds); }},
    {"sophonts", [](R r) -> Value { return ranked(r->census.sophonts, &Tally::population); }},
    {"homeworlds", [](R r) -> Value { return list_of<Homeworld>(*r.statistics, r->census.homeworlds, homeworld_fields); }},

    {"most_populous", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.most_populous); }},
    {"most_advanced", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.most_advanced); }},
    {"richest", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.richest); }},
    {"busiest", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.busiest); }},
    {"capitals", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.capitals); }},
    {"sector_capitals", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.sector_capitals); }},
    {"subsector_capitals", [](R r) -> Value { return worlds_as_list(*r.statistics, r->census.subsector_capitals); }},
});
// clang-format on

}  // namespace

std::unique_ptr<Record> region_record(const Statistics& statistics, const Region& region) {
  return std::make_unique<RecordOf<Within<Region>>>(Within<Region>{&statistics, &region},
                                                    region_fields);
}

List region_as_list(const Statistics& statistics, const Region& region) {
  return regions_as_list(statistics, {&region, 1});
}

}  // namespace starlane::wiki
