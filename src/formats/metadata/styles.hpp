#pragma once

#include <string_view>

#include "starlane/galaxy/sector.hpp"

/// The words and figures that say how something is drawn. Each reader throws `BadLine`.
namespace starlane::formats {

LineStyle line_style(std::string_view word);
LabelSize label_size(std::string_view word);

/// A multiple of the usual width.
double line_width(std::string_view text);

double label_offset(std::string_view text);
bool truth_value(std::string_view word);

/// As Traveller Map spells them.
std::string_view word_for(LineStyle style);
std::string_view word_for(LabelSize size);

}  // namespace starlane::formats
