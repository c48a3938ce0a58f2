#pragma once

#include <map>
#include <string>
#include <string_view>

namespace starlane::formats {

/// The colours in rules such as `border.Im, route.Im { color: red }`.
class Stylesheet {
 public:
  explicit Stylesheet(std::string_view rules);

  /// The colour of a "border" or "route" of the given class; empty if no rule gives one.
  std::string colour(std::string_view element, std::string_view class_name) const;

 private:
  std::map<std::string, std::string> colours_;
};

}  // namespace starlane::formats
