#include "campaign/queries/world_search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "galaxy/ehex.hpp"
#include "galaxy/facts.hpp"
#include "galaxy/world_names.hpp"
#include "text/fold.hpp"
#include "text/pattern.hpp"
#include "text/scan.hpp"
#include "text/whole_number.hpp"

namespace starlane::campaign {
namespace {

constexpr std::size_t starport_digit = 0;

text::Pattern name_pattern(const std::optional<std::string>& name) {
  const text::Pattern pattern(text::fold(name.value_or("")));
  return pattern.has_wildcards() ? pattern : pattern.after_anything().before_anything();
}

/// The digits that a list such as "5,8-A,C+" stands for. `scale` has them all, the least first.
std::string digits_meant(std::string_view list, std::string_view scale) {
  const auto place_of = [&](std::string_view word) {
    word = text::trim(word);
    const auto number = scale.starts_with('0') ? text::whole_number(word) : std::nullopt;
    const std::size_t place = number             ? static_cast<std::size_t>(*number)
                              : word.size() == 1 ? scale.find(text::to_upper(word.front()))
                                                 : std::string_view::npos;
    if (place < scale.size()) return place;
    throw Error(ErrorKind::usage,
                fmt::format("cannot read the digits \"{}\"; write a digit, a range or a list, as "
                            "in {}",
                            list, scale.starts_with('0') ? "8, 9-C, 9+ or 5,6,8" : "A, A-C or C+"));
  };
  std::string digits;
  std::string_view rest = list;
  do {
    std::string_view item = text::trim(text::take_until(rest, ','));
    if (item == "?") {
      digits += "?X_";
    } else if (item.ends_with('+')) {
      digits += scale.substr(place_of(item.substr(0, item.size() - 1)));
    } else {
      const bool is_range = item.find('-') != std::string_view::npos;
      const std::size_t one = place_of(text::take_until(item, '-'));
      const std::size_t other = is_range ? place_of(item) : one;
      digits += scale.substr(std::min(one, other), std::max(one, other) - std::min(one, other) + 1);
    }
  } while (!rest.empty());
  return digits;
}

Zone zone_of(const World& world) {
  return in_red_zone(world) ? Zone::red : in_amber_zone(world) ? Zone::amber : Zone::green;
}

/// The conditions on a world's own line.
class LineTest {
 public:
  explicit LineTest(const WorldSearch& search)
      : search_(search),
        name_(name_pattern(search.name)),
        uwp_(text::fold(search.uwp.value_or("*"))) {
    for (const std::string& letters : search.bases) {
      for (const char letter : letters) {
        if (letter != ',' && letter != ' ') bases_ += text::to_upper(letter);
      }
    }
    // X is a class of starport, the worst; elsewhere it is an unknown digit.
    const std::string_view known_digits = ehex_digits.substr(0, ehex_digits.find('X'));
    for (std::size_t digit = 0; digit < digits_.size(); ++digit) {
      if (const auto& list = search.digits.at(digit))
        digits_.at(digit) = digits_meant(*list, digit == starport_digit ? "XEDCBA" : known_digits);
    }
  }

  bool passes(const World& world) const {
    const auto has = [&](const std::string& code) { return has_code(world, code); };
    const auto has_base = [&](char base) { return world.bases.find(base) != std::string::npos; };
    return has_digits(world.uwp) && uwp_.matches(world.uwp) &&
           std::ranges::all_of(search_.codes, has) &&
           std::ranges::none_of(search_.without_codes, has) &&
           std::ranges::all_of(bases_, has_base) &&
           (search_.zones.empty() || std::ranges::count(search_.zones, zone_of(world)) > 0) &&
           (!search_.name || name_.matches(text::fold(world.name)));
  }

 private:
  bool has_digits(std::string_view uwp) const {
    for (std::size_t digit = 0; digit < digits_.size(); ++digit) {
      const char written = digit + 1 < digits_.size() ? uwp[digit] : uwp.back();
      const std::string& wanted = digits_.at(digit);
      if (!wanted.empty() && wanted.find(written) == std::string::npos) return false;
    }
    return true;
  }

  const WorldSearch& search_;
  text::Pattern name_;
  text::Pattern uwp_;
  std::string bases_;
  std::array<std::string, 8> digits_;  ///< Empty where any will do.
};

void sort_found(std::vector<FoundWorld>& found, const Galaxy& galaxy, WorldOrder order) {
  using Key = std::tuple<int, std::string, std::string, SectorPosition, int, int>;
  std::vector<std::pair<Key, FoundWorld>> keyed;
  keyed.reserve(found.size());
  for (const FoundWorld& each : found) {
    const World& world = galaxy.worlds()[each.id];
    const Sector& sector = galaxy.sector_of(world.hex);
    const LocalHex hex = local_hex(world.hex);
    // Worlds without a name come last.
    const int first = order == WorldOrder::distance
                          ? each.distance.value_or(Parsecs{0}).value
                          : order == WorldOrder::name && world.name.empty();
    keyed.emplace_back(Key{first, order == WorldOrder::name ? text::fold(world.name) : "",
                           text::fold(sector.name), sector.position, hex.column, hex.row},
                       each);
  }
  std::ranges::sort(keyed, {}, &std::pair<Key, FoundWorld>::first);
  std::ranges::transform(keyed, found.begin(), &std::pair<Key, FoundWorld>::second);
}

}  // namespace

std::vector<FoundWorld> find_worlds(const Campaign& campaign, const Run& run,
                                    const WorldSearch& search, Observer& observer) {
  const LineTest test(search);
  const Galaxy& galaxy = run.galaxy();
  const IdVector<WorldId, bool> in_area = worlds_passing(campaign, run, search.area, observer);
  const Hex centre =
      search.near ? find_place(run.gazetteer(), galaxy.sectors(), *search.near) : Hex{};
  std::vector<FoundWorld> found;
  for (const WorldId id : galaxy.worlds().ids()) {
    const World& world = galaxy.worlds()[id];
    const auto away = search.near ? std::optional(distance(centre, world.hex)) : std::nullopt;
    const bool too_far = away && search.within && away->value > *search.within;
    if (in_area[id] && !too_far && test.passes(world)) found.push_back({id, away});
  }
  sort_found(found, galaxy,
             search.order.value_or(search.near ? WorldOrder::distance : WorldOrder::name));
  return found;
}

}  // namespace starlane::campaign
