#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// Rules such as `border.Im, route.Im { color: red; style: dashed; width: 0.5 }`.
class Stylesheet {
 public:
  /// How something is drawn unless it says otherwise itself.
  struct Look {
    std::string colour;
    LineStyle style = LineStyle::solid;
    double width = 1;
  };

  Stylesheet() = default;
  explicit Stylesheet(std::string_view rules);

  /// Of a "border", "region" or "route". A rule for its class outweighs one for all of its kind.
  Look look(std::string_view kind, std::string_view class_name) const;

  /// Why each value that could not be read was ignored.
  const std::vector<std::string>& ignored() const { return ignored_; }

 private:
  struct Rule {
    std::optional<std::string> colour;
    std::optional<LineStyle> style;
    std::optional<double> width;
  };

  Rule read_declarations(std::string_view declarations);

  std::map<std::string, Rule> rules_;  ///< By selector.
  std::vector<std::string> ignored_;
};

}  // namespace starlane::formats
