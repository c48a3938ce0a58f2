#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What the free text of a world's line says of its stars and its people.
namespace starlane::wiki {

struct Stars {
  int count = 0;
  /// Of the first: a spectral class such as "G", or "D", "BD", "BH", "NS" or "PSR".
  std::string primary;
};

/// From such as "F7 V M3 V D". Words that are no star are passed over.
Stars stars_in(std::string_view stellar);

/// The words of some remarks. One in brackets, such as "(Old Ones)4", may have spaces.
std::vector<std::string_view> remarks_in(std::string_view remarks);

/// "Old Ones" of "(Old Ones)4" or "[Old Ones]": the sophonts whose homeworld this is.
std::optional<std::string_view> natives_in(std::string_view remark);

struct SophontShare {
  std::string_view code;
  int percent = 0;
};

/// Of such as "Varg3". A 0 stands for less than a tenth, and is taken as 5 %; W is the whole.
std::optional<SophontShare> sophont_share_in(std::string_view remark);

}  // namespace starlane::wiki
