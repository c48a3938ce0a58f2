#pragma once

#include <optional>
#include <string>

#include "formats/line_diagnostic.hpp"
#include "formats/worlds/table.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// A file's one warning about its layout, with the first example of each kind of guess.
class LayoutWarning {
 public:
  void add(int line, const std::string& guess);

  /// Looks at a world that `table` has just read.
  void review(const Table& table, const World& world, int line);

  /// Nothing if there was no guess.
  std::optional<LineDiagnostic> finish() &&;

 private:
  struct Example {
    int line = 0;
    std::string text;
  };

  void review_zone(const Table& table, const World& world, int line);

  std::optional<LineDiagnostic> warning_;
  bool told_ambiguity_ = false, told_stray_ = false, told_initial_ = false;
  Example lost_zone_;
  int lost_zones_ = 0;
};

}  // namespace starlane::formats
