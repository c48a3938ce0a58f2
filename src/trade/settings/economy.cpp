#include "trade/settings/economy.hpp"

#include <string>

namespace starlane::trade {

Economy read_economy(const settings::Document& document) {
  const auto table = [&](std::string_view key) {
    return document.some_integers(key, 0, 1'000'000'000);
  };
  return {.population_tenths = table("economy.population_tenths"),
          .income = table("economy.income"),
          .port_size_offset = document.integer("economy.port_size_offset", 0, 18),
          .factors = read_factors(document, "economy.factors")};
}

std::vector<Economy::Factor> read_factors(const settings::Document& document,
                                          std::string_view table) {
  std::vector<Economy::Factor> factors;
  for (const std::string& name : document.names_in(table)) {
    const std::string key = settings::Document::child(table, name);
    factors.push_back(
        {document.texts(key + ".codes"), document.integer(key + ".percent", 0, 10'000)});
  }
  return factors;
}

}  // namespace starlane::trade
