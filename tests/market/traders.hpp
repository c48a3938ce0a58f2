#pragma once

#include <string>
#include <vector>

#include "market/settings.hpp"
#include "market/terms.hpp"

namespace starlane::testing {

/// The default terms, after assignments such as "market.rules=classic".
inline market::Terms terms_with(const std::vector<std::string>& assignments = {}) {
  settings::Document document;
  for (const std::string& assignment : assignments) document.assign(assignment);
  return market::read_terms(document);
}

}  // namespace starlane::testing
