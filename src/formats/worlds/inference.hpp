#pragma once

#include <optional>
#include <span>
#include <string>

#include "formats/worlds/labelling.hpp"

/// One layout for all the rows of a list, from which columns line up and what their values can be.
namespace starlane::formats {

/// An example of a column that could be two things.
struct Ambiguity {
  int line = 0;
  std::string cell;
  Field taken_for, other;
};

struct Inference {
  Layout layout;
  std::optional<Ambiguity> ambiguity;
  /// Nothing lines up, and what a row alone takes for its bases is a temperature or the like.
  bool has_false_bases = false;
};

/// Whether the rows have their PBGs in different cells, as where each trade code takes one.
bool are_cells_ragged(std::span<const WorldLine> lines, char separator);

Inference infer_layout(std::span<const WorldLine> lines, Guidance guidance);

/// For a line that does not line up with others. It has no tabs.
Inference infer_alone(const WorldLine& line, const Guidance& guidance);

}  // namespace starlane::formats
