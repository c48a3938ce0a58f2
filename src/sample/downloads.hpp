#pragma once

#include <map>
#include <string>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::sample {

/// A generated galaxy as Traveller Map would serve it: a `.sec` and an `.xml` file for each
/// sector. Contents by file name.
std::map<std::string, std::string> as_downloads(const Galaxy& galaxy);

}  // namespace starlane::sample
