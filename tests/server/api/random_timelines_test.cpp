#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "server/served.hpp"
#include "starlane/hex/subsector.hpp"

namespace starlane::testing {
namespace {

constexpr std::array warring_sides{"ImDd", "ZhIN", "SwCf"};

std::string hex_digits(Hex hex) { return to_string(local_hex(hex)); }
std::string day_of_war(int day) { return fmt::format("{:03}-1106", day); }

/// A galaxy after some events, by the manual's rules and with none of the program's code.
struct NaiveGalaxy {
  bool is_in_a_closure(Hex hex) const {
    return closed_areas.contains(subsector_index(local_hex(hex))) ||
           closed_sides.contains(worlds.at(hex).allegiance);
  }
  bool is_closed(Hex hex) const {
    return closed.contains(hex) || (is_in_a_closure(hex) && !exempt.contains(hex));
  }

  std::map<Hex, World> worlds;
  std::set<Hex> closed;
  std::set<Hex> exempt;
  std::set<int> closed_areas;
  std::set<std::string> closed_sides;
  std::set<std::pair<Hex, Hex>> cuts;
  std::set<std::pair<std::string, std::string>> embargoes;
};

struct Deed {
  std::string toml;
  std::function<void(NaiveGalaxy&)> apply;
  std::vector<Hex> needs;  ///< It does nothing unless these have worlds.

  void happen_to(NaiveGalaxy& galaxy) const {
    if (std::ranges::all_of(needs, [&](Hex hex) { return galaxy.worlds.contains(hex); }))
      apply(galaxy);
    std::erase_if(galaxy.exempt, [&](Hex hex) {
      return !galaxy.worlds.contains(hex) || !galaxy.is_in_a_closure(hex);
    });
  }
};

struct NaiveEvent {
  int day = 1;
  std::optional<Hex> at;
  bool secret = false;
  std::vector<Deed> deeds;
};

/// Invents deeds about a few worlds, so that they often meet.
class Warmonger {
 public:
  Warmonger(Random& random, NaiveGalaxy galaxy) : random_(random), truth_(std::move(galaxy)) {
    for (const auto& [hex, world] : truth_.worlds) cast_.push_back(hex);
    const Hex front = random_.pick(cast_);
    std::ranges::stable_sort(cast_, {}, [&](Hex hex) { return distance(front, hex).value; });
    cast_.resize(8);
  }

  std::vector<Deed> next_deeds() {
    std::vector<Deed> deeds;
    const auto add = [&](Deed deed) {
      deed.happen_to(truth_);
      deeds.push_back(std::move(deed));
    };
    add(random_.percent(55) ? closure() : edit());
    if (random_.percent(50)) add(random_.percent(50) ? cut() : embargo());
    return deeds;
  }

 private:
  /// The latest of the cast, which may be a new world, is the likeliest.
  Hex some_world() { return random_.percent(40) ? cast_.back() : random_.pick(cast_); }

  /// As often as not, one of those that are there to be undone.
  template <class Thing>
  Thing one_of(const std::set<Thing>& done, Thing otherwise) {
    if (done.empty() || random_.percent(40)) return otherwise;
    return random_.pick(std::vector(done.begin(), done.end()));
  }

  Deed closure() {
    const int kind = random_.between(0, 3);
    if (kind == 0) return area_closure();
    if (kind == 1) return side_closure();
    const Hex hex = one_of(truth_.closed, some_world());
    if (truth_.is_closed(hex)) {
      return {fmt::format("reopen = ['{}']", hex_digits(hex)),
              [hex](NaiveGalaxy& galaxy) {
                galaxy.closed.erase(hex);
                galaxy.exempt.insert(hex);
              },
              {hex}};
    }
    return {fmt::format("close = ['{}']", hex_digits(hex)),
            [hex](NaiveGalaxy& galaxy) { galaxy.closed.insert(hex); },
            {hex}};
  }

  Deed area_closure() {
    const int area = one_of(truth_.closed_areas, subsector_index(local_hex(some_world())));
    const char letter = static_cast<char>('A' + area);
    if (truth_.closed_areas.contains(area)) {
      return {fmt::format("reopen_areas = ['{} subsector']", letter),
              [area](NaiveGalaxy& galaxy) { galaxy.closed_areas.erase(area); }};
    }
    return {fmt::format("close_areas = ['{} subsector']", letter), [area](NaiveGalaxy& galaxy) {
              galaxy.closed_areas.insert(area);
              std::erase_if(galaxy.exempt,
                            [&](Hex hex) { return subsector_index(local_hex(hex)) == area; });
            }};
  }

  Deed side_closure() {
    const auto side = one_of<std::string>(truth_.closed_sides, random_.pick(warring_sides));
    if (truth_.closed_sides.contains(side)) {
      return {fmt::format("reopen_allegiances = ['{}']", side),
              [side](NaiveGalaxy& galaxy) { galaxy.closed_sides.erase(side); }};
    }
    return {fmt::format("close_allegiances = ['{}']", side), [side](NaiveGalaxy& galaxy) {
              galaxy.closed_sides.insert(side);
              std::erase_if(galaxy.exempt,
                            [&](Hex hex) { return galaxy.worlds.at(hex).allegiance == side; });
            }};
  }

  Deed edit() {
    const int kind = random_.between(0, 5);
    if (kind < 2) return founding();
    const Hex hex = some_world();
    if (kind == 2 && cast_.size() > 3) return removal(hex);
    const std::string side = random_.pick(warring_sides);
    const char starport = random_.pick(std::string("ACE"));
    return {fmt::format("worlds.{} = {{allegiance = '{}', starport = '{}'}}", hex_digits(hex), side,
                        starport),
            [hex, side, starport](NaiveGalaxy& galaxy) {
              const bool was_closed = galaxy.is_closed(hex);
              galaxy.worlds.at(hex).allegiance = side;
              galaxy.worlds.at(hex).uwp[0] = starport;
              if (was_closed && !galaxy.is_closed(hex)) galaxy.closed.insert(hex);
            },
            {hex}};
  }

  Deed founding() {
    Hex hex = cast_.front();
    while (truth_.worlds.contains(hex) || ruins_.contains(hex))
      hex = to_hex(sector_position(hex), {random_.between(1, 16), random_.between(1, 16)});
    cast_.push_back(hex);
    const World world{.hex = hex,
                      .name = "New " + hex_digits(hex),
                      .uwp = "A867977-C",
                      .pbg = "100",
                      .allegiance = "ImDd"};
    return {fmt::format("worlds.{} = {{name = '{}', uwp = '{}', allegiance = 'ImDd'}}",
                        hex_digits(hex), world.name, world.uwp),
            [world](NaiveGalaxy& galaxy) { galaxy.worlds.emplace(world.hex, world); }};
  }

  Deed removal(Hex hex) {
    std::erase(cast_, hex);
    ruins_.insert(hex);
    return {fmt::format("remove = ['{}']", hex_digits(hex)),
            [hex](NaiveGalaxy& galaxy) {
              galaxy.worlds.erase(hex);
              galaxy.closed.erase(hex);
              std::erase_if(galaxy.cuts, [&](const auto& ends) {
                return ends.first == hex || ends.second == hex;
              });
            },
            {hex}};
  }

  Deed cut() {
    const Hex one = some_world();
    Hex other = one;
    while (other == one) other = random_.pick(cast_);
    const auto ends = one_of<std::pair<Hex, Hex>>(truth_.cuts, std::minmax(one, other));
    const bool mends = truth_.cuts.contains(ends);
    return {fmt::format("{} = [['{}', '{}']]", mends ? "mend" : "cut", hex_digits(ends.second),
                        hex_digits(ends.first)),
            [ends, mends](NaiveGalaxy& galaxy) {
              galaxy.cuts.insert(ends);
              if (mends) galaxy.cuts.erase(ends);
            },
            {ends.first, ends.second}};
  }

  Deed embargo() {
    const std::pair<std::string, std::string> sides{warring_sides[0],
                                                    warring_sides.at(1 + random_.below(2))};
    const bool lifts = truth_.embargoes.contains(sides);
    return {
        fmt::format("{} = [['{}', '{}']]", lifts ? "lift" : "embargo", sides.first, sides.second),
        [sides, lifts](NaiveGalaxy& galaxy) {
          galaxy.embargoes.insert(sides);
          if (lifts) galaxy.embargoes.erase(sides);
        }};
  }

  Random& random_;
  NaiveGalaxy truth_;
  std::vector<Hex> cast_;
  std::set<Hex> ruins_;
};

class RandomTimelines : public ServedTest, public ::testing::WithParamInterface<int> {
 protected:
  static constexpr int last_day = 60;

  RandomTimelines() {
    galaxy = sample::generate_galaxy({.seed = random.below(1000), .columns = 16, .rows = 16});
    for (World world : galaxy.worlds()) {
      world.allegiance = random.pick(warring_sides);
      hexes.push_back(world.hex);
      peace.worlds.emplace(world.hex, world);
    }
    trade_afresh(peace, "starlane.db");
    Warmonger warmonger(random, peace);
    for (int day = 1; day < last_day; day += 4 * random.between(0, 2)) {
      NaiveEvent event{.day = day, .secret = random.percent(12), .deeds = warmonger.next_deeds()};
      if (random.percent(85)) event.at = random.pick(hexes);
      events.push_back(std::move(event));
    }
    folder.write("war.toml", file_with_days_reversed());
  }

  std::string file_with_days_reversed() const {
    std::vector<NaiveEvent> listed = events;
    std::ranges::stable_sort(listed, std::greater(), &NaiveEvent::day);
    std::string toml;
    for (const auto& [day, at, secret, deeds] : listed) {
      toml += fmt::format("[[events]]\ndate = '{}'\nsecret = {}\n", day_of_war(day), secret);
      if (at) toml += fmt::format("at = '{}'\n", hex_digits(*at));
      for (const Deed& deed : deeds) toml += deed.toml + '\n';
    }
    return toml;
  }

  /// The edits are made in the sector's file, and nothing is undone.
  void trade_afresh(const NaiveGalaxy& naive, const std::string& database) const {
    Words words{"trade", "sectors", "--db", database};
    std::vector<World> worlds;
    for (const auto& [hex, world] : naive.worlds) {
      worlds.push_back(world);
      if (naive.is_closed(hex)) words = words + Words{"--close", hex_digits(hex)};
    }
    for (const auto& [one, other] : naive.cuts)
      words = words + Words{"--cut", hex_digits(one), hex_digits(other)};
    for (const auto& [one, other] : naive.embargoes) words = words + Words{"--embargo", one, other};
    std::filesystem::remove_all(folder / "sectors");
    write_sectors({galaxy.sectors(), worlds});
    output_of(words);
  }

  bool has_heard(Hex listener, int day, const NaiveEvent& event) const {
    if (event.at == listener) return true;
    if (event.secret || !event.at) return !event.secret;
    const json hearings = value_of("/api/v1/runs/1/news?limit=1000&from=" + hex_digits(*event.at));
    return std::ranges::any_of(hearings, [&](const json& row) {
      return row["hex"] == hex_digits(listener) && event.day + row["days"].get<int>() <= day;
    });
  }

  NaiveGalaxy expected_on(int day, std::optional<Hex> listener) {
    NaiveGalaxy naive = peace;
    for (const NaiveEvent& event : events) {
      if (event.day > day) break;
      const bool is_known = !listener || has_heard(*listener, day, event);
      unheard += is_known ? 0 : 1;
      if (!is_known) continue;
      for (const Deed& deed : event.deeds) deed.happen_to(naive);
    }
    return naive;
  }

  static std::string rows_of(server::Service& from, const std::string& run) {
    server::Headers headers;
    headers.emplace_back("host", "localhost:8642");
    std::string rows;
    for (const char* table : {"routes?legs=1&", "reports/worlds?", "reports/links?"}) {
      const std::string target =
          fmt::format("/api/v1/runs/{}/{}format=csv&limit=100000", run, table);
      const server::Reply reply = from.respond({"GET", target, headers, ""});
      EXPECT_EQ(static_cast<int>(reply.status), 200) << *reply.body;
      rows += *reply.body;
    }
    return rows;
  }

  Random random{static_cast<std::uint64_t>(GetParam())};
  std::vector<Hex> hexes;
  NaiveGalaxy peace;
  std::vector<NaiveEvent> events;
  int unheard = 0;
};

TEST_P(RandomTimelines, EqualFreshRunsOnEachDatePlainAndAsKnown) {
  SCOPED_TRACE(file_with_days_reversed());
  output_of({"timeline", "load", "war.toml"});
  serve();
  server::Service apart({.database = folder / "fresh.db"}, std::nullopt, 8642,
                        [](std::string_view) {});
  std::set<int> event_days;
  for (const NaiveEvent& event : events) event_days.insert(event.day);
  // In this order, a date may follow an earlier or a later one.
  std::vector days(event_days.begin(), event_days.end());
  random.shuffle(days);

  std::set<std::string> different_runs;
  for (const int day : days) {
    for (const auto& listener : {std::optional<Hex>(), std::optional(random.pick(hexes))}) {
      const std::string view = day_of_war(day) + (listener ? '@' + hex_digits(*listener) : "");
      SCOPED_TRACE(view);
      trade_afresh(expected_on(day, listener), "fresh.db");
      const std::string fresh = rows_of(apart, "latest");
      different_runs.insert(fresh);
      EXPECT_TRUE(rows_of(*service, "1@" + view) == fresh);

      if (random.percent(50)) continue;
      const Words stored =
          Words{"trade", "--run", "1", "--timeline", "war.toml", "--date", day_of_war(day)} +
          (listener ? Words{"--known-at", hex_digits(*listener)} : Words{});
      EXPECT_TRUE(rows_of(*service, json_of(stored)["run"].dump()) == fresh);
    }
  }
  EXPECT_GT(different_runs.size(), days.size() / 2);
  EXPECT_GT(unheard, 0);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomTimelines, ::testing::Range(1, 5));

}  // namespace
}  // namespace starlane::testing
