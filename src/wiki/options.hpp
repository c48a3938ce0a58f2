#pragma once

#include <string>
#include <vector>

#include "settings/document.hpp"

namespace starlane::wiki {

/// The settings under `[wiki]`, which `starlane config` explains.
struct Options {
  std::string world_page;
  int min_polity_worlds = 0;
  int colonial_army_percent = 0;
  int colonial_army_tech_level = 0;
  std::vector<std::string> not_cargo_codes;
};

Options read_options(const settings::Document& document);

}  // namespace starlane::wiki
