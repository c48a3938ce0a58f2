#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "report/document/format.hpp"

namespace starlane::report {

/// Takes text as it is produced. It may throw to stop the writing.
using Sink = std::function<void(std::string_view)>;

/// Where an answer goes, and in what form.
struct Output {
  Format format = Format::table;
  Sink write;
  /// What the user changes a setting with, such as "--tank" for "ship.tank".
  std::function<std::string(std::string_view)> control = [](std::string_view key) {
    return std::string(key);
  };

  /// The name of the request's parameter for that setting, such as "tank", if it has one.
  std::function<std::optional<std::string>(std::string_view)> parameter = [](std::string_view) {
    return std::nullopt;
  };
  /// The title of a world's wiki page, with {name}, {sector} and {hex}; empty for no links.
  std::string world_page;

  Output in(Format other) const {
    Output copy = *this;
    copy.format = other;
    return copy;
  }
};

}  // namespace starlane::report
