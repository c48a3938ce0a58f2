#include "text/tidy.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace starlane::text {
namespace {

bool is_plain_byte(char byte) { return byte >= ' ' && byte <= '~'; }

UChar32 as_typed(UChar32 character) {
  constexpr UChar32 full_width_offset = U'Ａ' - U'A';
  if (character == '\t') return character;
  if (u_charType(character) == U_CONTROL_CHAR || u_isUWhiteSpace(character) != 0) return ' ';
  if (character == u'│' || character == u'┃' || character == u'║') return '|';
  if (ublock_getCode(character) == UBLOCK_BOX_DRAWING) return '-';
  const bool full_width = character >= u'０' && character <= u'ｚ' && u_isalnum(character) != 0;
  return full_width ? character - full_width_offset : character;
}

bool is_invisible(UChar32 character) {
  constexpr std::u32string_view marks = U"\u00AD\u200B\u200E\u200F\u2060";
  return marks.find(character) != std::u32string_view::npos;
}

/// The length of the terminal's colour code at `at`, such as "\e[1;31m"; 0 if there is none.
int colour_code_length(const icu::UnicodeString& text, int at) {
  if (text[at] != u'\x1B' || text[at + 1] != u'[') return 0;
  int end = at + 2;
  while (text[end] >= u'0' && text[end] <= u';') ++end;
  return text[end] == u'm' ? end + 1 - at : 0;
}

}  // namespace

bool is_printable_ascii(std::string_view text) {
  // Eight bytes a step: the high bit of a byte gets set if it is below ' ' or above '~'.
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::uint64_t high_bits = 0;
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    high_bits |= word | (word - (ones * ' ')) | (word + ones);
  }
  return (high_bits & (ones << 7)) == 0 && std::ranges::all_of(text, is_plain_byte);
}

std::string tidy(std::string_view text) {
  if (std::ranges::all_of(text, [](char byte) { return is_plain_byte(byte) || byte == '\t'; })) {
    return std::string(text);
  }
  const auto given = icu::UnicodeString::fromUTF8(text);
  icu::UnicodeString typed;
  for (int at = 0; at < given.length();) {
    const int skipped = colour_code_length(given, at);
    const UChar32 character = given.char32At(at);
    if (skipped == 0 && !is_invisible(character)) typed.append(as_typed(character));
    at += skipped > 0 ? skipped : U16_LENGTH(character);
  }
  UErrorCode status = U_ZERO_ERROR;
  std::string result;
  return icu::Normalizer2::getNFCInstance(status)->normalize(typed, status).toUTF8String(result);
}

std::string tidy_words(std::string_view text) {
  std::string words = is_printable_ascii(text) ? std::string(text) : tidy(text);
  std::size_t kept = 0;
  for (const char byte : words) {
    const bool blank = byte == ' ' || byte == '\t';
    if (!blank || (kept > 0 && words[kept - 1] != ' ')) words[kept++] = blank ? ' ' : byte;
  }
  words.resize(kept > 0 && words[kept - 1] == ' ' ? kept - 1 : kept);
  return words;
}

}  // namespace starlane::text
