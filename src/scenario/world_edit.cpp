#include "scenario/world_edit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "formats/worlds/edit.hpp"
#include "galaxy/ehex.hpp"
#include "galaxy/remarks.hpp"
#include "starlane/base/error.hpp"
#include "text/suggest.hpp"

namespace starlane::scenario {
namespace {

constexpr std::array whole_fields{"name", "uwp",        "bases", "remarks", "zone",
                                  "pbg",  "allegiance", "stars", "ix",      "ex",
                                  "cx",   "nobility",   "worlds"};

struct UwpDigit {
  std::string_view field;
  std::size_t place;
};

constexpr std::array uwp_digits{UwpDigit{"starport", 0},   UwpDigit{"size", 1},
                                UwpDigit{"atmosphere", 2}, UwpDigit{"hydrographics", 3},
                                UwpDigit{"population", 4}, UwpDigit{"government", 5},
                                UwpDigit{"law", 6},        UwpDigit{"tech_level", 8}};

std::optional<std::size_t> place_in_uwp(std::string_view field) {
  const auto digit = std::ranges::find(uwp_digits, field, &UwpDigit::field);
  return digit == uwp_digits.end() ? std::nullopt : std::optional(digit->place);
}

void expect_known_field(const std::string& field) {
  std::vector<std::string> known(whole_fields.begin(), whole_fields.end());
  for (const UwpDigit& digit : uwp_digits) known.emplace_back(digit.field);
  if (std::ranges::count(known, field) == 0)
    throw Error("a world's field " + text::not_one_of(field, known));
}

/// Takes 12 as well as C.
char digit_of(const std::string& field, const std::string& text) {
  if (text == "?") return '?';
  for (const char digit : field == "starport" ? "ABCDEFGHXY" : ehex_digits) {
    const bool is_number = field != "starport" && text == std::to_string(ehex_value(digit));
    if (is_number || same_code(text, {&digit, 1})) return digit;
  }
  throw Error(fmt::format(
      "{} must be {}, not \"{}\"", field,
      field == "starport" ? "one of A to H, X and Y" : "a number such as 12, or a digit such as C",
      text));
}

std::string field_of(const World& world, std::string_view field) {
  return formats::cell_of(world, formats::read_heading(field).field);
}

}  // namespace

void WorldEdit::set(const std::string& field, const std::string& text) {
  expect_known_field(field);
  if (const auto place = place_in_uwp(field)) {
    const char digit = digit_of(field, text);
    if (const auto uwp = fields_.find("uwp"); uwp != fields_.end()) {
      uwp->second[*place] = digit;
    } else {
      fields_[field] = {digit};
    }
    return;
  }
  World sample;
  formats::set_field(sample, field, text);
  fields_[field] = field_of(sample, field);
  if (field == "uwp")
    std::erase_if(fields_, [](const auto& entry) { return place_in_uwp(entry.first).has_value(); });
}

std::optional<std::string> WorldEdit::value_of(const std::string& field) const {
  if (const auto own = fields_.find(field); own != fields_.end()) return own->second;
  const auto place = place_in_uwp(field);
  const auto uwp = fields_.find("uwp");
  if (!place || uwp == fields_.end()) return std::nullopt;
  return uwp->second.substr(*place, 1);
}

bool WorldEdit::changes_profile() const {
  return std::ranges::any_of(fields_, [](const auto& entry) {
    return entry.first == "uwp" || place_in_uwp(entry.first).has_value();
  });
}

void WorldEdit::apply_to(World& world) const {
  for (const auto& [field, text] : fields_) {
    if (const auto place = place_in_uwp(field)) {
      world.uwp.at(*place) = text.front();
    } else {
      formats::set_field(world, field, text);
    }
  }
}

WorldEdit WorldEdit::blank() {
  WorldEdit edit;
  for (const char* field : whole_fields) edit.fields_[field] = field_of(World(), field);
  return edit;
}

}  // namespace starlane::scenario
