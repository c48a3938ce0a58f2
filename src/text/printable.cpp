#include "text/printable.hpp"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstdint>

#include "text/tidy.hpp"

namespace starlane::text {
namespace {

constexpr char32_t replacement_character = U'\uFFFD';

/// Calls `visit` with each character and its bytes, which are valid UTF-8.
void for_each_character(std::string_view text, auto visit) {
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t character = take_character(text);
    const std::string_view bytes = before.substr(0, before.size() - text.size());
    visit(character, character == replacement_character ? "\uFFFD" : bytes);
  }
}

std::size_t columns_of(char32_t character) {
  const auto code = static_cast<UChar32>(character);
  if ((U_GET_GC_MASK(code) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) return 0;
  const int width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

}  // namespace

char32_t take_character(std::string_view& text) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  std::size_t used = 0;
  UChar32 character = 0;
  // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): inside the macro of ICU.
  U8_NEXT_OR_FFFD(bytes, used, text.size(), character);
  text.remove_prefix(used);
  return static_cast<char32_t>(character);
}

bool is_control(char32_t character) {
  const bool breaks_or_turns_line =
      (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
  return character < 0x20 || (character >= 0x7F && character < 0xA0) || breaks_or_turns_line;
}

std::string printable(std::string_view text) {
  std::string out;
  append_printable(out, text);
  return out;
}

void append_printable(std::string& out, std::string_view text) {
  if (is_printable_ascii(text)) {
    out += text;
    return;
  }
  for_each_character(text, [&](char32_t character, std::string_view bytes) {
    if (character >= '\t' && character <= '\r') {
      out += ' ';
    } else {
      out += is_control(character) ? "\uFFFD" : bytes;
    }
  });
}

std::size_t display_width(std::string_view text) {
  if (is_printable_ascii(text)) return text.size();
  std::size_t width = 0;
  while (!text.empty()) width += columns_of(take_character(text));
  return width;
}

void append_quoted(std::string& out, std::string_view text) {
  out += '"';
  const auto needs_no_escape = [](char byte) { return byte != '"' && byte != '\\'; };
  if (is_printable_ascii(text) && std::ranges::all_of(text, needs_no_escape)) {
    out += text;
  } else {
    for_each_character(text, [&](char32_t character, std::string_view bytes) {
      if (character == '"' || character == '\\') out += '\\';
      if (is_control(character)) {
        out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character));
      } else {
        out += bytes;
      }
    });
  }
  out += '"';
}

}  // namespace starlane::text
