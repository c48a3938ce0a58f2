#pragma once

#include <fmt/core.h>

#include <optional>
#include <string>

#include "report/document/schema.hpp"
#include "traffic/figures/risk.hpp"

namespace starlane::report {

inline Cell risk_cell(std::optional<traffic::Risk> risk) {
  return risk ? Decimal{risk->share(), 6} : Cell();
}

inline std::string risk_in_words(traffic::Risk risk) {
  if (risk.millionths == 0) return "There is no risk of meeting pirates.";
  const int thousandths = risk.millionths / 1000;
  return fmt::format("The risk of meeting pirates is {}.{} %.", thousandths / 10, thousandths % 10);
}

inline Schema::Member risk_member() {
  return {"risk", holds::number.or_null(),
          "The chance, from 0 to 1, of meeting a pirate at any stop but the origin."};
}

}  // namespace starlane::report
