#include "wiki/options.hpp"

#include "report/settings.hpp"

namespace starlane::wiki {

Options read_options(const settings::Document& document) {
  return {.world_page = report::read_world_page_pattern(document),
          .min_polity_worlds = document.integer("wiki.min_polity_worlds", 0, 1'000'000),
          .colonial_army_percent = document.integer("wiki.colonial_army_percent", 0, 100),
          .colonial_army_tech_level = document.integer("wiki.colonial_army_tech_level", 0, 33),
          .not_cargo_codes = document.texts("wiki.not_cargo_codes")};
}

}  // namespace starlane::wiki
