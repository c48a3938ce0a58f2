#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/trade/barriers.hpp"

/// The members of a run's plan that are lists, as JSON text. Reading gives nothing if the text is
/// malformed, or names a world beyond the galaxy's count of `worlds`.
namespace starlane::store {

std::string closed_as_json(const std::vector<WorldId>& closed);
std::optional<std::vector<WorldId>> read_closed(std::string_view json, std::size_t worlds);

std::string barriers_as_json(const trade::Barriers& barriers);
std::optional<trade::Barriers> read_barriers(std::string_view json, std::size_t worlds);

}  // namespace starlane::store
