#pragma once

#include <string>
#include <string_view>

namespace starlane::server::traveller_map {

/// The American Soundex code of a folded name, such as "t600" for both "terra" and "tear". As in
/// Traveller Map's database, it ends at the first character that is no letter. Empty if the name
/// starts with one.
std::string soundex(std::string_view folded);

}  // namespace starlane::server::traveller_map
