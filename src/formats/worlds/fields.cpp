#include "formats/worlds/fields.hpp"

#include <algorithm>

#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

/// Headings as `letters_of` gives them, separated by spaces.
struct Spellings {
  Field field;
  std::string_view sure;
  std::string_view vague;
};

constexpr auto heading_spellings = std::to_array<Spellings>({
    {Field::sector, "sector sectorname", "sect sectorabbreviation"},
    {Field::hex, "hex hexnbr hexno hexnumber hexid hexcode hexlocation sectorhex",
     "loc location coords coordinates position xxyy"},
    {Field::name, "name worldname planetname systemname mainworldname",
     "world planet system mainworld"},
    {Field::uwp, "uwp upp uwpcode uppcode universalworldprofile",
     "profile worldprofile statistics stats"},
    {Field::remarks, "remarks", "remark comments comment notes"},
    {Field::trade_codes,
     "tradecodes tradecode tradeclassifications tradeclass codescomments codesandcomments "
     "tradecodesremarks remarksandtradecodes tc tcs",
     "codes trade"},
    {Field::bases, "bases base basecode basecodes", "b"},
    {Field::zone, "zone travelzone travelcode taszone", "z tz"},
    {Field::pbg, "pbg", "pgb"},
    {Field::gas_giant, "gasgiant gasgiants", "gg g"},
    {Field::allegiance, "allegiance allegiancecode allegience alleg", "a al all alg polity"},
    {Field::stars, "stellar stars stellardata", "star"},
    {Field::importance, "ix importance", ""},
    {Field::economy, "ex economic economy", ""},
    {Field::culture, "cx cultural culture", ""},
    {Field::nobility, "nobility noblity nobles", "n"},
    {Field::world_count, "worlds", "w"},
    {Field::derived, "ss subsector quadrant ru resourceunits", ""},
});

bool lists_spelling(std::string_view list, std::string_view letters) {
  while (!list.empty()) {
    if (take_until(list, ' ') == letters) return true;
  }
  return false;
}

}  // namespace

bool Cells::agrees_with(const Cells& other) const {
  constexpr auto read = static_cast<std::size_t>(Field::importance);
  return std::equal(cells_.begin(), cells_.begin() + read, other.cells_.begin());
}

Heading read_heading(std::string_view text) {
  const std::string letters = letters_of(text);
  for (const auto& [field, sure, vague] : heading_spellings) {
    if (lists_spelling(sure, letters)) return {field};
    if (lists_spelling(vague, letters)) return {field, true};
  }
  return {};
}

}  // namespace starlane::formats
