#include "render/content/marks.hpp"

#include "galaxy/facts.hpp"

namespace starlane::render {
namespace {

bool is_among(char letter, std::string_view letters) {
  return letters.find(letter) != std::string_view::npos;
}

Symbol disc_of(const World& world) {
  if (has_water(world)) return Symbol::wet_world;
  if (std::string_view(world.uwp).substr(1).starts_with('0')) return Symbol::asteroids;
  return profile_of(world).hydrographics > 0 ? Symbol::other_oceans : Symbol::dry_world;
}

Symbol base_symbol(char base) {
  if (is_among(base, "NKD")) return Symbol::naval_base;
  return is_among(base, "SWV") ? Symbol::scout_base : Symbol::other_base;
}

}  // namespace

std::vector<Symbol> symbols_of(const World& world) {
  std::vector<Symbol> symbols;
  if (in_amber_zone(world)) symbols.push_back(Symbol::amber_zone);
  if (in_red_zone(world)) symbols.push_back(Symbol::red_zone);
  symbols.push_back(disc_of(world));
  if (has_gas_giant(world)) symbols.push_back(Symbol::gas_giant);
  for (const char base : world.bases.substr(0, 2)) symbols.push_back(base_symbol(base));
  return symbols;
}

bool is_capital(const World& world) {
  return has_code(world, "Cp") || has_code(world, "Cs") || has_code(world, "Cx") ||
         has_code(world, "Capital");
}

bool is_populous(const World& world) { return profile_of(world).population >= 9; }

}  // namespace starlane::render
