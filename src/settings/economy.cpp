#include "settings/economy.hpp"

#include <string>

namespace starlane::settings {

trade::Economy read_economy(const Document& document) {
  const auto table = [&](std::string_view key) {
    return document.some_integers(key, 0, 1'000'000'000);
  };
  trade::Economy economy{.population_tenths = table("economy.population_tenths"),
                         .income = table("economy.income"),
                         .port_size_offset = document.integer("economy.port_size_offset", 0, 18)};
  for (const std::string& name : document.names_in("economy.factors")) {
    const std::string key = Document::child("economy.factors", name);
    economy.factors.push_back(
        {document.texts(key + ".codes"), document.integer(key + ".percent", 0, 10'000)});
  }
  return economy;
}

}  // namespace starlane::settings
