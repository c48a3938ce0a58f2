#pragma once

#include <string>
#include <string_view>

/// Trade codes that are written otherwise than as two letters between blanks.
namespace starlane::formats {

/// `remarks` with plain codes for each phrase that only names them, and for each word that joins
/// them: "Ag Ri" for "Agricultural. Rich.", "Ag/Ri" or "AgRi". "Rich in ore" stays as it is.
std::string as_codes(std::string_view remarks, std::string_view uwp);

}  // namespace starlane::formats
