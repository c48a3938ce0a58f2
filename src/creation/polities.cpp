#include "creation/polities.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "creation/star_system.hpp"
#include "hex/outline_walk.hpp"
#include "text/scan.hpp"

namespace starlane::creation {
namespace {

constexpr auto forms_of_state = std::to_array<std::string_view>(
    {"Alliance", "Ascendancy", "Commonwealth", "Compact", "Concord", "Confederation", "Directorate",
     "Dominion", "Empire", "Federation", "Hegemony", "League", "Marches", "Principality",
     "Protectorate", "Republic", "Sovereignty", "Union"});
constexpr std::array polity_colours{"#d1495b", "#3a86c8", "#3f9b62", "#c98a1b", "#8d62c9",
                                    "#1f9e9e", "#c2569f", "#8a9a2b", "#d06a2c", "#5a6fd6"};

int merit_as_capital(const World& world) {
  const Profile profile = profile_of(world);
  return (is_fit_for_capital(world) ? 100 : 0) + (2 * profile.population) + profile.tech_level -
         (2 * (std::min(profile.starport, 'F') - 'A'));
}

class Sharer {
 public:
  Sharer(const Region& region, const Surroundings& surroundings, const Rules& rules,
         const Dice& dice, Cancellation& cancellation)
      : region_(region),
        surroundings_(surroundings),
        rules_(rules),
        dice_(dice),
        cancellation_(cancellation) {}

  Politics share_out(Namer& namer) && {
    if (rules_.polities == 0) return {};
    for (const Sector& sector : surroundings_.galaxy.sectors()) {
      for (const Border& border : sector.borders) continue_border(sector, border);
    }
    found_polities(namer);
    spread();
    open_edges();
    fill_holes();
    for (Polity& polity : polities()) {
      if (polity.is_continued) choose_provincial_seat(polity);
    }
    return std::move(politics_);
  }

 private:
  std::vector<Polity>& polities() { return politics_.polities; }

  /// False if someone holds it already.
  bool claim(Hex hex, std::size_t polity) {
    const bool is_free = politics_.holders.emplace(hex, polity).second;
    if (is_free) polities()[polity].land.insert(hex);
    return is_free;
  }

  /// Authors walk a border one hex beyond their sector where its polity goes on.
  void continue_border(const Sector& sector, const Border& border) {
    const std::string& code = border.allegiance;
    const auto runs_in = [&](Hex hex) {
      return region_.contains(hex) && !politics_.holders.contains(hex);
    };
    if (code.size() < 2 || code.size() > 4 || text::contains(code, ' ') ||
        surroundings_.unaligned.contains(code) || std::ranges::none_of(border.path, runs_in)) {
      return;
    }
    const std::string name =
        polity_name(code, sector.position, surroundings_.galaxy.sectors(), surroundings_.lore);
    if (names_no_polity(name)) return;
    const auto polity = static_cast<std::size_t>(
        std::ranges::find(polities(), code, &Polity::code) - polities().begin());
    if (polity == polities().size()) {
      polities().push_back(
          {{.code = code, .name = name, .colour = border.colour, .seat_code = "Cs"},
           style_of(code),
           true});
    }
    for (const Hex hex : border.path) {
      if (!runs_in(hex) || !claim(hex, polity)) continue;
      for (const Hex back : neighbours(hex)) {
        if (sector_position(back) == sector.position) claim(back, polity);
      }
    }
  }

  std::size_t style_of(const std::string& code) const {
    std::vector<std::string> names;
    for (const World& world : surroundings_.galaxy.worlds()) {
      if (world.allegiance == code) names.push_back(world.name);
    }
    Dice dice = dice_.about("style").about(code);
    return style_among(rules_.styles, names).value_or(draw_index(dice, rules_.styles.size()));
  }

  /// The inhabited worlds that nobody holds, the best first, and no more than so many.
  std::vector<Hex> best_free_worlds(std::size_t most) const {
    std::vector<std::pair<int, Hex>> ranked;
    for (const auto& [hex, world] : region_.worlds) {
      if (profile_of(world).population > 0 && !politics_.holders.contains(hex))
        ranked.emplace_back(-merit_as_capital(world), hex);
    }
    std::ranges::sort(ranked);
    const auto fit = std::ranges::count_if(ranked, [&](const auto& each) {
      return is_fit_for_capital(region_.worlds.at(each.second));
    });
    ranked.resize(std::min(most, fit > 0 ? static_cast<std::size_t>(fit) : ranked.size()));
    std::vector<Hex> best;
    best.reserve(ranked.size());
    for (const auto& [demerit, hex] : ranked) best.push_back(hex);
    return best;
  }

  /// Each is the best of a few draws: the one furthest from the seats so far.
  std::vector<Hex> choose_seats(std::size_t count) {
    constexpr int draws = 6;
    constexpr Parsecs ample_room{sector_rows};
    Dice dice = dice_.about("seats");
    std::vector<Hex> candidates = best_free_worlds(8 * count);
    std::vector<Hex> seats;
    while (seats.size() < count && !candidates.empty()) {
      cancellation_.check();
      std::pair<Parsecs, Hex> best{Parsecs{-1}, {}};
      for (int draw = 0; draw < draws; ++draw) {
        const Hex hex = draw_one_of(dice, candidates);
        Parsecs room = ample_room;
        for (const Hex seat : seats) room = std::min(room, distance(hex, seat));
        if (room > best.first) best = {room, hex};
      }
      seats.push_back(best.second);
      std::erase(candidates, best.second);
    }
    return seats;
  }

  void found_polities(Namer& namer) {
    constexpr std::size_t sector_hexes = std::size_t{sector_columns} * sector_rows;
    // A subsector is played in more detail, so it gets more than its sixteenth of them.
    const std::size_t hexes = std::max(region_.hexes.size(), sector_hexes / 2);
    const std::size_t count =
        std::max<std::size_t>(1, static_cast<std::size_t>(rules_.polities) * hexes / sector_hexes);
    Dice dice = dice_.about("founding");
    std::size_t style = draw_index(dice, rules_.styles.size());
    std::size_t colour = draw_index(dice, polity_colours.size());
    for (const Hex seat : choose_seats(count)) {
      style = (style + 1) % rules_.styles.size();
      colour = (colour + 1) % polity_colours.size();
      const std::string word = namer.word(style);
      const std::string_view form = draw_one_of(dice, forms_of_state);
      polities().push_back({{.code = namer.polity_code(word, form),
                             .name = word + ' ' + std::string(form),
                             .colour = polity_colours.at(colour),
                             .seat = seat},
                            style});
      claim(seat, polities().size() - 1);
    }
  }

  /// How many more hexes each polity may claim. A continued one goes some way in from its edge,
  /// and the new ones share what is left unevenly.
  std::vector<std::int64_t> allowances() {
    constexpr int least_depth = 2;
    constexpr int greatest_depth = 6;
    Dice dice = dice_.about("allowances");
    const std::int64_t all = std::int64_t{rules_.claimed_percent} * std::ssize(region_.hexes) / 100;
    std::int64_t left = all;
    std::int64_t weights = 0;
    std::vector<std::int64_t> allowed;
    for (const Polity& polity : polities()) {
      const std::int64_t drawn = draw_between(dice, least_depth, greatest_depth);
      if (polity.is_continued) {
        left -= allowed.emplace_back(drawn * std::ssize(polity.land) / 2);
      } else {
        weights += allowed.emplace_back(drawn * drawn);
      }
    }
    for (std::size_t polity = 0; polity < allowed.size(); ++polity) {
      if (!polities()[polity].is_continued)
        allowed[polity] = std::max(left, all / 4) * allowed[polity] / weights;
    }
    return allowed;
  }

  /// Polities spread from world to world, and shun rifts.
  int toll_of(Hex hex) const {
    Dice dice = dice_.about("toll").about(hex);
    return draw_between(dice, 2, 8) + (region_.worlds.contains(hex) ? 0 : 3) +
           (region_.rifts.hexes.contains(hex) ? 30 : 0);
  }

  /// All at once, each to its nearest hex by the tolls, until its allowance is spent.
  void spread() {
    std::vector<std::int64_t> allowed = allowances();
    std::set<std::tuple<int, Hex, std::size_t>> frontier;
    const auto reach_out = [&](int spent, Hex from, std::size_t polity) {
      for (const Hex next : neighbours(from)) {
        if (region_.contains(next) && !politics_.holders.contains(next))
          frontier.emplace(spent + toll_of(next), next, polity);
      }
    };
    for (const auto& [hex, polity] : politics_.holders) {
      if (region_.contains(hex)) reach_out(0, hex, polity);
    }
    while (!frontier.empty()) {
      cancellation_.step();
      const auto [spent, hex, polity] = frontier.extract(frontier.begin()).value();
      if (allowed[polity] <= 0 || !claim(hex, polity)) continue;
      --allowed[polity];
      reach_out(spent, hex, polity);
    }
  }

  /// So that a sector which is made there later can continue them.
  void open_edges() {
    for (const auto& [hex, polity] : std::map(politics_.holders)) {
      if (!region_.contains(hex)) continue;
      for (const Hex next : neighbours(hex)) {
        const SectorPosition place = sector_position(next);
        if (!region_.places.contains(place) && !surroundings_.galaxy.sector_at(place))
          claim(next, polity);
      }
    }
  }

  /// Its best world; or, if none is fit, a hex that at least bears its label.
  void choose_provincial_seat(Polity& polity) const {
    std::optional<int> best;
    for (const Hex hex : polity.land) {
      const auto world = region_.worlds.find(hex);
      const int merit = world == region_.worlds.end() ? 0 : merit_as_capital(world->second);
      if (region_.contains(hex) && (!best || merit > *best)) {
        best = merit;
        polity.seat = hex;
      }
    }
  }

  /// The smallest polity first, so that an enclave fills its own holes.
  void fill_holes() {
    std::vector<std::size_t> order(polities().size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t at) { return polities()[at].land.size(); });
    for (const std::size_t polity : order) {
      cancellation_.check();
      for (const Hex hex : holes_in(polities()[polity].land)) {
        if (region_.contains(hex)) claim(hex, polity);
      }
    }
  }

  static std::vector<Hex> holes_in(const std::set<Hex>& land) {
    std::vector<Hex> holes;
    for (const std::set<Hex>& piece : pieces_of(land)) {
      const auto [top, bottom] = std::ranges::minmax(piece, {}, &Hex::y);
      std::set<Hex> others;
      for (int x = piece.begin()->x - 1; x <= piece.rbegin()->x + 1; ++x) {
        for (int y = top.y - 1; y <= bottom.y + 1; ++y) {
          if (!piece.contains({x, y})) others.insert(others.end(), {x, y});
        }
      }
      // The first part holds the frame around the piece.
      const std::vector<std::set<Hex>> parts = pieces_of(std::move(others));
      for (std::size_t part = 1; part < parts.size(); ++part)
        holes.insert(holes.end(), parts[part].begin(), parts[part].end());
    }
    return holes;
  }

  const Region& region_;
  const Surroundings& surroundings_;
  const Rules& rules_;
  const Dice& dice_;
  Cancellation& cancellation_;
  Politics politics_;
};

}  // namespace

Politics share_out(const Region& region, const Surroundings& surroundings, const Rules& rules,
                   Namer& namer, const Dice& dice, Cancellation& cancellation) {
  return Sharer(region, surroundings, rules, dice, cancellation).share_out(namer);
}

}  // namespace starlane::creation
