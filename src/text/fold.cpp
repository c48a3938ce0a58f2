#include "text/fold.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::text {
namespace {

/// Letters and marks that Unicode does not take apart, as people type them on a plain keyboard.
constexpr auto plain_spellings = std::to_array<std::pair<std::u32string_view, std::string_view>>({
    {U"æ", "ae"},
    {U"œ", "oe"},
    {U"ø", "o"},
    {U"đð", "d"},
    {U"þ", "th"},
    {U"ł", "l"},
    {U"ħ", "h"},
    {U"ı", "i"},
    {U"‘’ʻʼ′", "'"},
    {U"“”", "\""},
    {U"‐–—−", "-"},
});

void append_plain(std::string& plain, UChar32 letter) {
  if (u_charType(letter) == U_NON_SPACING_MARK || u_charType(letter) == U_FORMAT_CHAR) return;
  for (const auto& [letters, spelling] : plain_spellings) {
    if (letters.find(static_cast<char32_t>(letter)) != std::u32string_view::npos) {
      plain += spelling;
      return;
    }
  }
  icu::UnicodeString(letter).toUTF8String(plain);
}

std::string without_accents(std::string_view text) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* decomposer = icu::Normalizer2::getNFKDInstance(status);
  if (U_FAILURE(status))
    throw Error(ErrorKind::system, "the Unicode tables of the ICU library are missing");
  icu::UnicodeString letters = decomposer->normalize(icu::UnicodeString::fromUTF8(text), status);
  letters.foldCase();
  std::string plain;
  for (int at = 0; at < letters.length(); at = letters.moveIndex32(at, 1)) {
    append_plain(plain, letters.char32At(at));
  }
  return plain;
}

std::string lower_case_words(std::string_view text) {
  std::string words;
  words.reserve(text.size());
  for (const char letter : text) {
    if (letter != ' ' && (letter < '\t' || letter > '\r')) {
      words += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    } else if (!words.empty() && words.back() != ' ') {
      words += ' ';
    }
  }
  if (words.ends_with(' ')) words.pop_back();
  return words;
}

}  // namespace

std::string fold(std::string_view text) {
  const bool ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
  return ascii ? lower_case_words(text) : lower_case_words(without_accents(text));
}

}  // namespace starlane::text
