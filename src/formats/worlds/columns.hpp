#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/fields.hpp"
#include "formats/worlds/header.hpp"

/// Rows whose cells stand in fixed columns, counted in characters.
namespace starlane::formats {

/// `row` as an editor shows it, with a tab stop every eight characters.
std::string expand_tabs(std::string_view row);

/// The trimmed text in each column, whether or not the cuts fall between words.
std::vector<std::string_view> cut_at(std::string_view row, std::span<const std::size_t> starts);

/// The cells of `row`, unless it fails to line up with `header`. Whatever follows the name may be
/// shifted as one, as it is when a name is too long or was measured in bytes.
std::optional<Cells> cut_columns(std::string_view row, const Header& header);

}  // namespace starlane::formats
