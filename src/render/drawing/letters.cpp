#include "render/drawing/letters.hpp"

#include <unicode/locid.h>
#include <unicode/unistr.h>
#include <unicode/utf.h>

#include "text/printable.hpp"

namespace starlane::render {

std::string drawable(std::string_view text) {
  const std::string line = text::printable(text);
  std::string kept;
  for (std::string_view rest = line; !rest.empty();) {
    const std::string_view before = rest;
    const char32_t character = text::take_character(rest);
    if (U_IS_UNICODE_NONCHAR(character)) continue;
    kept += before.substr(0, before.size() - rest.size());
  }
  return kept;
}

std::string upper_case(std::string_view text) {
  std::string upper;
  return icu::UnicodeString::fromUTF8(text).toUpper(icu::Locale::getRoot()).toUTF8String(upper);
}

}  // namespace starlane::render
