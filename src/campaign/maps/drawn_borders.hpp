#pragma once

#include <string>

#include "galaxy/polity_names.hpp"
#include "render/content/polity_colours.hpp"
#include "render/subject.hpp"

/// The borders that maps draw, as metadata can hold them. Traveller Map knows only the stock codes,
/// so a code that is new to a sector gets its name.
namespace starlane::campaign {

/// Moves the borders of `sector`, which is one of the subject's, as its edits have.
void redraw_borders(Sector& sector, const render::Subject& subject, const PolityLore& lore);

/// Gives a sector without borders those that follow from its worlds' allegiances.
void add_claimed_borders(Sector& sector, const render::Subject& subject, const PolityLore& lore,
                         const render::PolityColours& colours);

/// Lists the name of `code` in `sector`, if it has one anywhere.
void list_polity_name(Sector& sector, const std::string& code, const Galaxy& galaxy,
                      const PolityLore& lore);

}  // namespace starlane::campaign
