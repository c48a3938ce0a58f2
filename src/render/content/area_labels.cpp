#include "render/content/area_labels.hpp"

#include <cassert>
#include <cstddef>

namespace starlane::render {
namespace {

/// Traveller Map's rule, which keeps "Union of" on one line and "Harmony" on the next.
void add_wrapped(std::vector<std::string>& lines, const std::string& line) {
  lines.emplace_back();
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool breaks =
        line[i] == ' ' && i + 1 < line.size() && (line[i + 1] < 'a' || line[i + 1] > 'z');
    if (breaks) {
      lines.emplace_back();
    } else {
      lines.back() += line[i];
    }
  }
}

double size_factor(LabelSize size) {
  if (size == LabelSize::medium) return 1;
  return size == LabelSize::small ? 0.75 : 1.6;
}

AreaLabel styled(const std::string& text, Hex hex, const LabelStyle& style, Colour colour) {
  constexpr double offset_unit = 0.7;  // Of a column or a row.
  const Point offset{style.offset_x * column_pitch, -style.offset_y};
  AreaLabel label{text,  {}, hex, centre_of(hex) + offset * offset_unit, size_factor(style.size),
                  colour};
  for (const std::string& line : style.lines.empty() ? std::vector{text} : style.lines) {
    if (style.wrap) {
      add_wrapped(label.lines, line);
    } else {
      label.lines.push_back(line);
    }
  }
  return label;
}

}  // namespace

AreaLabel area_label(const Territory& territory) {
  assert(territory.label_hex);
  return styled(territory.name, territory.label_hex.value_or(Hex{}), territory.label_style,
                territory.colour);
}

AreaLabel area_label(const MapLabel& label, const Theme& theme) {
  return styled(label.text, label.hex, label.style, label_colour(label, theme));
}

}  // namespace starlane::render
