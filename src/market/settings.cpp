#include "market/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "galaxy/remarks.hpp"
#include "galaxy/settings.hpp"
#include "trading/settings.hpp"

namespace starlane::market {
namespace {

class MarketRulesReader {
 public:
  MarketRulesReader(const settings::Document& document, const std::string& name)
      : document_(document), table_("market." + name), rules_{.name = name} {}

  Rules read() && {
    rules_.cost = credits(table_ + ".cost");
    rules_.cost_a_tech_level = credits(table_ + ".cost_a_tech_level");
    rules_.price = credits(table_ + ".price");
    rules_.price_a_match = credits(table_ + ".price_a_match");
    rules_.percent_a_tech_level = document_.integer(table_ + ".percent_a_tech_level", -100, 100);
    for_each_in("starport_costs", [&](const std::string& key, const std::string& starport) {
      rules_.starports.push_back({starport_named(document_, key, starport), credits(key)});
    });
    for_each_in("code_costs", [&](const std::string& key, const std::string& code) {
      const std::size_t bit = bit_of(key, code);
      // The user's "ag" would otherwise silently lose to, or win over, the default "Ag".
      if (rules_.codes[bit].words.front() != code) reject_spelling(key, bit);
      rules_.codes[bit].cost = credits(key);
    });
    for_each_in("matches",
                [&](const std::string& key, const std::string& code) { read_matches(key, code); });
    for_each_in("aliases", [&](const std::string& key, const std::string& alias) {
      const std::size_t bit = bit_of(key, document_.text(key));
      rules_.codes[bit].words.push_back(alias);
    });
    return std::move(rules_);
  }

 private:
  Credits credits(std::string_view key) const {
    return Credits{document_.integer(key, -100'000'000, 100'000'000)};
  }

  void for_each_in(std::string_view name, auto&& visit) const {
    const std::string table = settings::Document::child(table_, name);
    for (const std::string& each : document_.names_in(table)) {
      visit(settings::Document::child(table, each), each);
    }
  }

  void read_matches(const std::string& key, const std::string& code) {
    const std::size_t source = bit_of(key, code);
    const std::uint64_t own = std::uint64_t{1} << source;
    if ((matched_ & own) != 0) reject_spelling(key, source);
    matched_ |= own;
    for (const std::string& match : document_.texts(key)) {
      const bool lowers = match.starts_with('-');
      const std::uint64_t buyer = std::uint64_t{1} << bit_of(key, match.substr(lowers ? 1 : 0));
      (lowers ? rules_.codes[source].lowered_by : rules_.codes[source].raised_by) |= buyer;
    }
  }

  /// Adds the code if it is new.
  std::size_t bit_of(std::string_view key, const std::string& code) {
    if (code.empty() || code.find_first_of(" ,") != std::string::npos) {
      document_.reject(key, "a trade code is one word, such as Ag");
    }
    const auto known = std::ranges::find_if(
        rules_.codes, [&](const Rules::Code& each) { return same_code(each.words.front(), code); });
    if (known != rules_.codes.end()) return known - rules_.codes.begin();
    if (rules_.codes.size() == Rules::most_codes) {
      document_.reject(
          key, fmt::format("a rule set may name at most {} trade codes", Rules::most_codes));
    }
    rules_.codes.push_back({.words = {code}});
    return rules_.codes.size() - 1;
  }

  [[noreturn]] void reject_spelling(std::string_view key, std::size_t bit) const {
    document_.reject(key, fmt::format("the table has this code already, as {}",
                                      rules_.codes[bit].words.front()));
  }

  const settings::Document& document_;
  std::string table_;
  Rules rules_;
  std::uint64_t matched_ = 0;  ///< The codes whose matches have been read.
};

Carrier read_carrier(const settings::Document& document) {
  const trading::Carriage carriage = trading::read_carriage(document);
  Carrier carrier{trading::read_room(document)};
  for (const auto& [starport, throws] : carriage.offers) {
    for (int parsecs = 1; parsecs <= std::ssize(carriage.fares); ++parsecs) {
      carrier.incomes[starport].push_back(
          mean_income(carriage, carrier.room, starport, Parsecs{parsecs}));
    }
  }
  return carrier;
}

}  // namespace

Terms read_terms(const settings::Document& document) {
  Terms terms{.rules = document.choice<Rules>(
                  "market.rules", {{"t5", MarketRulesReader(document, "t5").read()},
                                   {"classic", MarketRulesReader(document, "classic").read()},
                                   {carrier_rules, Rules{.name = std::string(carrier_rules)}}}),
              .freight = Credits{document.integer("market.freight", 0, 100'000'000)},
              .hold = document.integer("ship.hold", 0, 100'000'000),
              .effort = document.large_integer("market.effort", 1, 1'000'000'000'000'000)};
  if (terms.rules.name == carrier_rules) terms.carrier = read_carrier(document);
  return terms;
}

Rules read_cargo_rules(const settings::Document& document) {
  Terms terms = read_terms(document);
  return terms.carrier ? MarketRulesReader(document, "t5").read() : std::move(terms.rules);
}

}  // namespace starlane::market
