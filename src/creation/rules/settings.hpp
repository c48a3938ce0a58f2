#pragma once

#include <string>
#include <utility>
#include <vector>

#include "creation/rules/rules.hpp"
#include "settings/document.hpp"

namespace starlane::creation {

Rules read_rules(const settings::Document& document);

/// The names that `generate.density` takes, with their percentages, the thinnest first.
std::vector<std::pair<std::string, int>> read_densities(const settings::Document& document);

/// The names that `generate.style` takes.
std::vector<std::string> read_style_names(const settings::Document& document);

}  // namespace starlane::creation
