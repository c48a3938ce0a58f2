#pragma once

#include <string_view>

/// What a forum, a wiki or a mail program adds to a world list that is copied from it.
namespace starlane::formats {

/// `line` without a mail's "> " before it, and without the tags that open and close a code block.
std::string_view without_line_markup(std::string_view line);

/// A cell of a wiki's table without the marks for bold, code or a link around it.
std::string_view without_cell_markup(std::string_view cell);

}  // namespace starlane::formats
