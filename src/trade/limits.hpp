#pragma once

#include <cstddef>

namespace starlane::trade {

// All of Traveller Map has 1.5 million links, and about 9 million pairs at the default BTN.
inline constexpr std::size_t most_links = 100'000'000;
inline constexpr std::size_t most_pairs = 250'000'000;

}  // namespace starlane::trade
