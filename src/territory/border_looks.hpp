#pragma once

#include <string>
#include <vector>

#include "territory/chart.hpp"

/// The colours, styles and labels of borders that their authors did not draw.
namespace starlane::territory {

inline bool is_labelled(const Border& border) {
  return !border.label.empty() || border.stock_label;
}

/// The same code, colour and style, with no path and no label.
inline Border look_of(const Border& border) {
  return {.allegiance = border.allegiance, .colour = border.colour, .style = border.style};
}

/// The look of the polity's nearest border that shows, or else a plain one for the code.
Border new_border(const Polity& polity, const std::string& code, SectorPosition sector,
                  const Chart& chart);

/// Of the pieces of one border, leaves the label to that which it lies in, or else to the largest.
/// It moves into that piece, unless it `may_lie_outside`.
void keep_one_label(std::vector<Holding>& pieces, SectorPosition sector, bool may_lie_outside);

/// Labels the largest holding of a polity that is new to the sector, if it has a name.
void name_newcomer(const Polity& polity, std::vector<Holding>& holdings, SectorPosition sector,
                   const Polities& polities);

}  // namespace starlane::territory
