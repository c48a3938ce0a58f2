#include "trade/settings/rules.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "galaxy/settings.hpp"

namespace starlane::trade {
namespace {

constexpr int most_modifier = 100;
constexpr int most_digit = 40;
constexpr int most_points = 100'000;
constexpr int most_parsecs = 10'000;
constexpr int most_jump = 12;
constexpr std::size_t most_markets = 32;

int modifier(const settings::Document& document, std::string_view key) {
  return document.integer(key, -most_modifier, most_modifier);
}

Rules::Wtn read_wtn(const settings::Document& document) {
  Rules::Wtn wtn{
      .at_tech_level_zero = modifier(document, "trade.wtn.at_tech_level_zero"),
      .tech_level_steps = document.integers("trade.wtn.tech_level_steps", 0, most_digit)};
  for (const std::string& starport : document.names_in("trade.wtn.starports")) {
    const std::string key = settings::Document::child("trade.wtn.starports", starport);
    auto& formulas = wtn.starports[starport_named(document, key, starport)];
    const auto figures = document.some_integers(key, -most_modifier, most_modifier);
    if (figures.size() % 3 != 0) document.reject(key, "needs figures in threes");
    for (std::size_t i = 0; i < figures.size(); i += 3) {
      if (figures[i + 2] < 1) document.reject(key, "needs every third figure to be 1 or more");
      formulas.push_back({figures[i], figures[i + 1], figures[i + 2]});
    }
  }
  return wtn;
}

Rules::Importance read_importance(const settings::Document& document) {
  return {.good_starports = read_letters(document, "trade.importance.good_starports"),
          .poor_starports = read_letters(document, "trade.importance.poor_starports"),
          .tech_level_steps = document.integers("trade.importance.tech_level_steps", 0, most_digit),
          .low_tech_level = document.integer("trade.importance.low_tech_level", -1, most_digit),
          .high_population = document.integer("trade.importance.high_population", 0, most_digit),
          .low_population = document.integer("trade.importance.low_population", -1, most_digit),
          .codes = document.texts("trade.importance.codes"),
          .bases = document.texts("trade.importance.bases")};
}

Rules::Allies read_allies(const settings::Document& document) {
  Rules::Allies allies{.unaligned = document.texts("trade.allies.unaligned")};
  for (const std::string& family : document.names_in("trade.allies.families")) {
    allies.families[family] =
        document.texts(settings::Document::child("trade.allies.families", family));
  }
  return allies;
}

Rules::Links read_links(const settings::Document& document) {
  constexpr int most_unit_cost = 100'000;
  Rules::Links links{
      .points = document.some_integers("trade.links.points", 0, most_points),
      .border_points = document.integer("trade.links.border_points", 0, most_points),
      .poor_starports = read_letter_sets(document, "trade.links.poor_starports"),
      .poor_starport_points = document.integer("trade.links.poor_starport_points", 0, most_points),
      .station_points = document.integer("trade.links.station_points", 0, most_points),
      .point_cost = Cost{document.integer("trade.links.point_cost", 1, most_unit_cost)},
      .parsec_floor = Cost{document.integer("trade.links.parsec_floor", 1, most_unit_cost)},
      .settle_ratio = document.integer("trade.links.settle_ratio", 1, most_unit_cost)};
  if (links.parsec_floor > links.point_cost) {
    document.reject("trade.links.parsec_floor", "must not exceed trade.links.point_cost");
  }
  return links;
}

Rules::Btn read_btn(const settings::Document& document) {
  Rules::Btn btn{.not_allied = modifier(document, "trade.btn.not_allied"),
                 .wild = modifier(document, "trade.btn.wild"),
                 .wild_allegiances = document.texts("trade.btn.wild_allegiances"),
                 .distance_steps = document.integers("trade.btn.distance_steps", 0, most_parsecs),
                 .cap_times = document.integer("trade.btn.cap_times", 0, most_modifier),
                 .cap_plus = modifier(document, "trade.btn.cap_plus"),
                 .reach = document.some_integers("trade.btn.reach", 0, most_parsecs)};
  for (const std::string& name : document.names_in("trade.btn.markets")) {
    const std::string key = settings::Document::child("trade.btn.markets", name);
    if (btn.markets.size() == most_markets) {
      document.reject(key, fmt::format("is one market too many; {} is the most", most_markets));
    }
    btn.markets[name] = {document.texts(key + ".supply"), document.texts(key + ".demand"),
                         modifier(document, key + ".bonus")};
  }
  return btn;
}

Rules::Cargo read_cargo(const settings::Document& document) {
  const auto amounts = document.some_integers("trade.cargo.amounts", 1, 1'000'000);
  Rules::Cargo cargo{
      .amounts = {amounts.begin(), amounts.end()},
      .tons_offset = modifier(document, "trade.cargo.tons_offset"),
      .tons_distance_steps = document.integers("trade.cargo.tons_distance_steps", 0, most_parsecs),
      .passengers_offset = modifier(document, "trade.cargo.passengers_offset")};
  for (const std::string& name : document.names_in("trade.cargo.draws")) {
    const std::string key = settings::Document::child("trade.cargo.draws", name);
    const bool has_exceptions = document.contains(key + ".unless");
    cargo.draws[name] = {document.texts(key + ".codes"),
                         has_exceptions ? document.texts(key + ".unless") : Codes{},
                         modifier(document, key + ".bonus")};
  }
  return cargo;
}

}  // namespace

Rules read_rules(const settings::Document& document) {
  Rules rules{.min_btn = document.integer("trade.min_btn", 0, most_modifier),
              .max_jump = Parsecs{document.integer("trade.max_jump", 1, most_jump)},
              .route_reuse = document.integer("trade.route_reuse", 1, 1'000'000),
              .closed = {read_letters(document, "trade.closed.zones"),
                         document.texts("trade.closed.codes")},
              .wtn = read_wtn(document),
              .importance = read_importance(document),
              .allies = read_allies(document),
              .links = read_links(document),
              .btn = read_btn(document),
              .cargo = read_cargo(document)};
  if (rules.max_jump.value > std::ssize(rules.links.points)) {
    document.reject("trade.max_jump",
                    fmt::format("must be at most {}, the longest jump in trade.links.points",
                                rules.links.points.size()));
  }
  return rules;
}

}  // namespace starlane::trade

namespace starlane::settings {

trade::Rules default_rules() { return trade::read_rules(Document{}); }

trade::Rules parse_rules(std::string_view toml) {
  Document document;
  document.merge_text(toml, "rules");
  return trade::read_rules(document);
}

}  // namespace starlane::settings
