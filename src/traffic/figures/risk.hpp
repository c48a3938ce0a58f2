#pragma once

#include <span>

namespace starlane::traffic {

/// A chance, rounded down to whole millionths.
struct Risk {
  static constexpr int certain = 1'000'000;
  int millionths = 0;

  double share() const { return static_cast<double>(millionths) / certain; }
  friend bool operator==(Risk, Risk) = default;
};

/// The chance that any of some independent things happens, given that of each in 100.
Risk risk_of_any(std::span<const int> percents);

}  // namespace starlane::traffic
