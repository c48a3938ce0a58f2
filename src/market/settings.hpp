#pragma once

#include "market/terms.hpp"
#include "settings/document.hpp"

namespace starlane::market {

/// For net profit. It checks the rule set that is not chosen too.
Terms read_terms(const settings::Document& document);

/// The rules that price speculative cargo. A carrier's rule set has none, so it gets those of t5.
Rules read_cargo_rules(const settings::Document& document);

}  // namespace starlane::market
