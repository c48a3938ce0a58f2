#pragma once

#include <optional>
#include <span>
#include <string>

#include "formats/worlds/labelling.hpp"

/// One layout for all the rows of a list, from which columns line up and what their values can be.
namespace starlane::formats {

struct WorldLine {
  int number = 0;
  std::string text;  ///< It holds a UWP.
};

/// An example of a column that could be two things.
struct Ambiguity {
  int line = 0;
  std::string cell;
  Field taken_for, other;
};

struct Inference {
  Layout layout;
  std::optional<Ambiguity> ambiguity;
};

Inference infer_layout(std::span<const WorldLine> lines, Guidance guidance);

/// For a line that does not line up with others. It has no tabs.
Inference infer_alone(const WorldLine& line, Guidance guidance);

}  // namespace starlane::formats
