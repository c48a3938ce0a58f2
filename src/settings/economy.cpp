#include "settings/economy.hpp"

#include <string>

namespace starlane::settings {

trade::Economy read_economy(const Document& document) {
  const auto table = [&](std::string_view key) {
    return document.some_integers(key, 0, 1'000'000'000);
  };
  return {.population_tenths = table("economy.population_tenths"),
          .income = table("economy.income"),
          .port_size_offset = document.integer("economy.port_size_offset", 0, 18),
          .factors = read_factors(document, "economy.factors")};
}

std::vector<trade::Economy::Factor> read_factors(const Document& document, std::string_view table) {
  std::vector<trade::Economy::Factor> factors;
  for (const std::string& name : document.names_in(table)) {
    const std::string key = Document::child(table, name);
    factors.push_back(
        {document.texts(key + ".codes"), document.integer(key + ".percent", 0, 10'000)});
  }
  return factors;
}

}  // namespace starlane::settings
