#pragma once

#include <string>
#include <string_view>

#include "formats/scan.hpp"

/// Tells sentences from codes.
namespace starlane::formats {

/// Whether `word` is in lower case and is no trade code.
bool is_plain_word(std::string_view word);

/// Whether `word` is one of the trade codes that are English words too, such as "In".
bool is_english_code(std::string_view word);

/// Whether several of `words` are plain, or one is what `with_prose_filled` leaves.
bool reads_as_sentence(Words words);

/// The start of `remarks`, up to any sentence: "Ag Ni." of "Ag Ni. A base in orbit".
std::string_view before_sentence(std::string_view remarks, std::string_view uwp);

/// `row` with each sentence as one word, so that no column is sought within it. If the row is
/// `alone`, no column shows whether an "A" before the sentence is a zone, so its words must.
std::string with_prose_filled(std::string row, bool alone);

}  // namespace starlane::formats
