#pragma once

#include <cstdint>
#include <optional>

#include "api/parameters.hpp"
#include "campaign/generation/generation.hpp"

namespace starlane::api {

/// The seed, the density and the style of names: what all rolling of worlds takes.
inline void declare_rolling(Parameters& parameters, std::optional<std::int64_t>& seed) {
  parameters.option("--seed N", seed, "The same seed gives the same worlds (default any)").type =
      report::holds::integer;
  parameters.setting("--density DENSITY", "generate.density",
                     "rift, sparse, scattered, standard, dense, cluster, or a percentage");
  parameters.setting("--style STYLE", "generate.style",
                     "Of names: mixed, alien, classical, desert, frontier, island or northern");
}

inline dice::Seed seed_or_any(std::optional<std::int64_t> seed) {
  return seed ? dice::Seed{*seed} : campaign::any_seed();
}

}  // namespace starlane::api
