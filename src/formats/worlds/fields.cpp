#include "formats/worlds/fields.hpp"

#include <algorithm>

#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

/// Headings as `letters_of` gives them, separated by spaces: first the field's name, and the
/// vaguest last.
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
     "tradecodesremarks remarksandtradecodes traderemarks tc tcs",
     "codes trade classifications"},
    {Field::bases, "bases base basecode basecodes", "b"},
    {Field::base_flags, "baseflags", ""},
    {Field::zone, "zone travelzone travelcode taszone", "z zones travelzones tz zn tas"},
    {Field::pbg, "pbg", "pgb"},
    {Field::gas_giant, "gasgiant gasgiants", "gg g"},
    {Field::allegiance, "allegiance allegiancecode allegience alegiance alleg",
     "a al allegiances all alg polity"},
    {Field::stars, "stars stellar stellardata", "star"},
    {Field::importance, "importance ix", ""},
    {Field::economy, "economic ex economy", ""},
    {Field::culture, "cultural cx culture", ""},
    {Field::nobility, "nobility noblity nobles noble", "n"},
    {Field::world_count, "worlds", "w"},
    {Field::subsector, "subsector ss", "subsectorletter subsectorindex subsec subsectorname"},
    {Field::starport, "starport", "port sp starportclass"},
    {Field::size, "size", "siz sz worldsize"},
    {Field::atmosphere, "atmosphere", "atm atmo atmos"},
    {Field::hydrographics, "hydrographics", "hydrographic hydrography hydrosphere hydro hyd water"},
    {Field::population, "population", "pop"},
    {Field::government, "government", "gov govt"},
    {Field::law, "law lawlevel", "ll"},
    {Field::tech_level, "techlevel", "tl tech technology technologylevel"},
    {Field::multiplier, "multiplier populationmultiplier", "popmultiplier popmult popmod"},
    {Field::belts, "belts planetoidbelts asteroidbelts", ""},
    {Field::derived, "quadrant ru resourceunits", ""},
});

/// Counted from 1; 0 if `list` lacks it.
int place_among(std::string_view list, std::string_view letters) {
  for (int place = 1; !list.empty(); ++place) {
    if (take_until(list, ' ') == letters) return place;
  }
  return 0;
}

Heading heading_spelt(std::string_view letters) {
  if (letters.empty()) return {Field::unnamed};
  for (const auto& [field, sure, vague] : heading_spellings) {
    if (place_among(sure, letters) > 0) return {field};
    if (const int place = place_among(vague, letters); place > 0) return {field, place};
  }
  return {};
}

Heading numbered_heading(std::string_view letters) {
  const std::string stem(letters.substr(0, letters.size() - 1));
  for (const Field field : {heading_spelt(stem).field, heading_spelt(stem + 's').field}) {
    if (field == Field::remarks || field == Field::trade_codes || field == Field::bases ||
        field == Field::stars) {
      return {.field = field, .numbered = true};
    }
  }
  return {};
}

}  // namespace

std::vector<Field> read_shared_heading(std::string_view text) {
  std::vector<Field> fields;
  const std::string spaced = with_spaces_for(text, "/+&,");
  for (const std::string_view word : split_words(spaced)) {
    const Field field = read_heading(word).field;
    // "Zone GG" names two fields, but "Base Name" and "Allegiance Notes" do not.
    if (spaced == text && (field < Field::bases || field > Field::stars)) return {};
    if (field >= Field::subsector || std::ranges::count(fields, field) > 0) return {};
    fields.push_back(field);
  }
  if (fields.size() == 1 || fields.size() > max_fields_in_cell) fields.clear();
  return fields;
}

Heading read_heading(std::string_view text) {
  const std::string letters = letters_of(text);
  if (letters.size() > 2 && is_digit(letters.back()) && !text.ends_with(')'))
    return numbered_heading(letters);
  const Heading whole = heading_spelt(letters);
  if (whole.field != Field::unknown || !text.ends_with(')') || text.starts_with('(')) return whole;
  const Heading stem = heading_spelt(letters_of(take_until(text, '(')));
  return {stem.field, stem.vagueness + 1};
}

std::string_view field_name(Field field) {
  if (!is_known(field)) return "skip";
  const auto spellings = std::ranges::find(heading_spellings, field, &Spellings::field);
  return spellings->sure.substr(0, spellings->sure.find(' '));
}

std::vector<std::string> field_names() {
  std::vector<std::string> names;
  for (const Spellings& each : heading_spellings) {
    if (is_known(each.field)) names.emplace_back(field_name(each.field));
  }
  return names;
}

}  // namespace starlane::formats
