#include "text/decode.hpp"

#include <gmock/gmock.h>

#include "starlane/base/error.hpp"
#include "support/files.hpp"

namespace starlane::text {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Decoded decoded(const std::string& bytes, std::string_view code_page = {}) {
  return decode(bytes, code_page).value_or(Decoded{.text = "not text"});
}

TEST(Decode, ReadsEveryUnicodeFormWithOrWithoutItsMark) {
  for (const std::string& bytes :
       {"Caf\xC3\xA9"s, "\xEF\xBB\xBF\x43\x61\x66\xC3\xA9"s, "\xFF\xFE\x43\0a\0f\0\xE9\0"s,
        "\xFE\xFF\0C\0a\0f\0\xE9"s, "C\0a\0f\0\xE9\0"s, "\0C\0a\0f\0\xE9"s,
        "\xFF\xFE\0\0C\0\0\0a\0\0\0f\0\0\0\xE9\0\0\0"s, "\0\0\0C\0\0\0a\0\0\0f\0\0\0\xE9"s}) {
    EXPECT_EQ(decoded(bytes).text, "Café");
    EXPECT_EQ(decoded(bytes).guessed_line, 0);
  }
}

TEST(Decode, GuessesWindows1252OnlyForTheBytesThatNeedIt) {
  const Decoded mixed = decoded("Caf\xC3\xA9\nO\x92Neill \xC3\xA9\n");
  EXPECT_EQ(mixed.text, "Café\nO’Neill é\n");
  EXPECT_EQ(mixed.guessed_line, 2);
}

TEST(Decode, PrefersADeclaredCodePageToTheGivenOne) {
  EXPECT_EQ(decoded("\xCC\xE8\xF0", "windows-1251").text, "Мир");
  const Decoded xml = decoded("<?xml version='1.0' encoding='cp1251'?>\xCC\xE8\xF0", "macintosh");
  EXPECT_THAT(xml.text, ::testing::EndsWith("Мир"));
  EXPECT_EQ(xml.guessed_line, 0);
}

TEST(Decode, DisbelievesAFalseClaimToBeUnicode) {
  EXPECT_THAT(decoded("<?xml encoding=\"utf-8\"?>Caf\xE9").text, ::testing::EndsWith("Café"));
  EXPECT_THAT(decoded("<?xml encoding=\"utf-16\"?>Caf\xE9").text, ::testing::EndsWith("Café"));
}

TEST(Decode, UnifiesLineBreaksAndDropsMarksAndPadding) {
  EXPECT_EQ(decoded("a\r\nb\rc\r\r\n\xEF\xBB\xBFz\n\x1A\0\0"s).text, "a\nb\nc\nz\n");
}

TEST(Decode, RefusesWhatIsNotText) {
  EXPECT_FALSE(decode("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0\x08\x06"s));
  EXPECT_FALSE(decode("%PDF-1.7\n"));
}

TEST(ReadTextFile, NamesTheFileAndTheCause) {
  const testing::TempDir folder;
  const auto fails_with = [](const std::filesystem::path& file, const std::string& cause) {
    EXPECT_THAT([&] { read_text_file(file); },
                ThrowsMessage<Error>(HasSubstr(file.string() + ": " + cause)));
  };
  fails_with(folder / "missing", "No such file");
  fails_with(folder.path(), "Is a directory");
  fails_with(folder.write("scan", "%PDF-1.7"), "it is not a text file");
  std::filesystem::resize_file(folder.write("huge", "x"), max_file_bytes + 1);
  fails_with(folder / "huge", "it is larger than the limit of 64 MiB");
}

}  // namespace
}  // namespace starlane::text
