#pragma once

#include <array>
#include <string_view>
#include <utility>

#include "starlane/search/options.hpp"

namespace starlane::search {

/// Every counter with the name that reports give it.
inline constexpr auto counter_fields =
    std::to_array<std::pair<std::string_view, std::int64_t Counters::*>>({
        {"searches", &Counters::searches},
        {"settled", &Counters::settled},
        {"queued", &Counters::queued},
        {"pruned", &Counters::pruned},
        {"bounded", &Counters::bounded},
        {"reheated", &Counters::reheated},
        {"reheat_savings", &Counters::reheat_savings},
    });

inline Counters operator+(Counters sum, const Counters& more) {
  for (const auto& [name, field] : counter_fields) sum.*field += more.*field;
  return sum;
}

inline Counters operator-(Counters later, const Counters& earlier) {
  for (const auto& [name, field] : counter_fields) later.*field -= earlier.*field;
  return later;
}

}  // namespace starlane::search
