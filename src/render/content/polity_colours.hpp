#pragma once

#include <map>
#include <string>

#include "render/options.hpp"
#include "render/subject.hpp"

namespace starlane::render {

using PolityColours = std::map<std::string, Colour>;

/// A colour for the allegiance of every border, and for every world's code and polity. Those that
/// the options do not name take the theme's colours in turn, so that neighbours seldom share one.
/// They do so as the files have them, so that no edit changes the colour of another polity.
PolityColours polity_colours(const Subject& subject, const Options& options);

}  // namespace starlane::render
