#include "sample/names.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace starlane::sample {
namespace {

constexpr std::array<Tongue, 5> sample_tongues{{
    {"Al Aur Bel Cal Cor Del Esp Fal Hal Il Lor Lum Mar Mer Nov Or Pel Quer Sel Ser Tal Val Ver",
     "ad an ar el en er id in on or ess av", "a ia is ium os ane ine ora ea ion ence o"},
    {"Ask Bran Dov Drev Eld Fenn Garn Grim Hald Hev Jor Keld Krov Norr Ost Rask Sten Tor Ulv Varn",
     "en er ol al ar in", "ik holm gard mark vald heim und ar stad vik a ey"},
    {"Am Az Dar Esh Han Ib Ish Jal Kash Khem Mah Nuz Om Qas Rash Sab Shir Tam Ur Yaz Zah Zin",
     "ar ab im ad ul ir am an", "a ir un at im esh ara an i ud een oum"},
    {"Ai Ama Hana Io Kai Kea Lani Lo Mau Mi Noa Ohe Pa Rua Sa Tui Te Ulu Wai Yo",
     "ka la ma na ri lo hi ko", "nui ra lea ki no mai ru hine toa li ne va"},
    {"Ash Bex Black Bright Cold Dun Elm Fair Far Glen Hart High Kes Lark Mor Oak Pen Red Stan Wyn",
     "en er ing el", "ford mere wick ton by fall gate well more dale stow ley"},
}};

constexpr std::string_view second_words = "Prime Minor Reach Deep Gate Rest Rock";

std::string pick_word(Random& random, std::string_view words) {
  std::size_t start = 0;
  const auto count = static_cast<std::size_t>(std::ranges::count(words, ' ')) + 1;
  for (std::size_t skip = random.below(count); skip > 0; --skip) start = words.find(' ', start) + 1;
  return std::string(words.substr(start, words.find(' ', start) - start));
}

}  // namespace

Names::Names(Random& random) : Names(random, {sample_tongues.begin(), sample_tongues.end()}) {}

void Names::reserve(std::string_view name) {
  constexpr std::string_view accented = "é";
  std::string first(name.substr(0, name.find(' ')));
  if (first.ends_with(accented))
    first.replace(first.size() - accented.size(), accented.size(), "e");
  taken_.insert(std::move(first));
}

std::string Names::word(std::size_t tongue) {
  const Tongue& sounds = tongues_[tongue % tongues_.size()];
  // Words grow as the short ones run out, so there is always one more.
  for (int attempt = random_.between(0, 4);; ++attempt) {
    std::string coined = pick_word(random_, sounds.openings);
    for (int i = 0; i < attempt / 4; ++i) coined += pick_word(random_, sounds.middles);
    coined += pick_word(random_, sounds.endings);
    if (taken_.insert(coined).second) return coined;
  }
}

std::string Names::world(std::size_t tongue) {
  std::string name = word(tongue);
  if (name.ends_with('e') && random_.percent(15)) return name.replace(name.size() - 1, 1, "é");
  if (name.size() <= 6 && random_.percent(10)) name += " " + pick_word(random_, second_words);
  return name;
}

}  // namespace starlane::sample
