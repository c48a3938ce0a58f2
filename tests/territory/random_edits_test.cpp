#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <random>

#include "formats/description.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata_writer.hpp"
#include "hex/outline_walk.hpp"
#include "sample/generator.hpp"
#include "starlane/formats/load.hpp"
#include "support/files.hpp"
#include "territory/edited.hpp"
#include "territory/metadata_borders.hpp"

namespace starlane::territory {
namespace {

using namespace starlane::testing;
using Holders = std::map<Hex, Polity>;

Polity holder_at(const Holders& holders, Hex hex) {
  return holders.contains(hex) ? holders.at(hex) : Polity();
}

/// A few wars, each around one world: conquests, revolts, foundings and removals.
Edits random_edits(const Galaxy& galaxy, std::mt19937& random) {
  const auto any_world = [&] {
    return galaxy.worlds()[WorldId{random() % galaxy.worlds().size()}];
  };
  Edits edits;
  for (int war = 0; war < 5; ++war) {
    const std::array<std::string, 4> codes{any_world().allegiance, any_world().allegiance, "NaHu",
                                           "NeRe"};
    const std::string& winner = codes.at(random() % codes.size());
    Hex hex = any_world().hex;
    for (auto steps = random() % 40; steps > 0; --steps) {
      hex = neighbours(hex).at(random() % 6);
      const bool is_rare = random() % 8 == 0;
      if (galaxy.world_at(hex)) {
        edits[hex] = is_rare ? std::nullopt : std::optional(winner);
      } else if (is_rare && galaxy.sector_at(sector_position(hex))) {
        edits[hex] = winner;
      }
    }
  }
  return edits;
}

/// One galaxy before and after some edits.
class War {
 public:
  War(const Redrawn& before, const Holders& were, Edits edits)
      : before_(before), were_(were), edits_(std::move(edits)) {}

  std::size_t sectors_redrawn() const { return after_.borders.size(); }

  void expect_all() const {
    expect_worlds_within_their_new_polities();
    expect_only_hexes_near_edits_or_of_worldless_pieces_to_move();
    expect_borders_that_hold_the_same_to_be_the_authors();
    expect_no_line_within_a_polity_at_a_sectors_edge();
    expect_exports_to_read_back_alike();
    expect_the_way_there_not_to_matter();
  }

 private:
  static std::optional<Polity> polity_at(const Redrawn& map, Hex hex) {
    const auto world = map.galaxy.world_at(hex);
    return world ? std::optional(map.polities.of(map.galaxy.worlds()[*world])) : std::nullopt;
  }

  bool is_charted(Hex hex) const {
    return before_.galaxy.sector_at(sector_position(hex)) &&
           !before_.galaxy.sector_of(hex).borders.empty();
  }

  void expect_worlds_within_their_new_polities() const {
    for (const World& world : after_.galaxy.worlds()) {
      const Polity& polity = after_.polities.of(world);
      const auto former = polity_at(before_, world.hex);
      const bool says_nothing =
          !former && world.allegiance.find_first_not_of("-?") == std::string::npos;
      const bool must_be_within = polity != former || polity == holder_at(were_, world.hex);
      if (!is_charted(world.hex) || says_nothing || !must_be_within) continue;
      EXPECT_EQ(holder_at(are_, world.hex), polity) << to_string(local_hex(world.hex));
    }
  }

  void expect_only_hexes_near_edits_or_of_worldless_pieces_to_move() const {
    std::map<Polity, std::set<Hex>> moved_far_off;
    for (const Holders* holders : {&were_, &are_}) {
      for (const auto& entry : *holders) {
        const Hex hex = entry.first;
        if (holder_at(were_, hex) == holder_at(are_, hex)) continue;
        const auto is_near = [&](const auto& edit) { return distance(edit.first, hex).value <= 2; };
        if (std::ranges::none_of(edits_, is_near)) moved_far_off[holder_at(were_, hex)].insert(hex);
      }
    }
    EXPECT_FALSE(moved_far_off.contains(""));
    for (const auto& [loser, hexes] : moved_far_off) {
      for (const Hex hex : hexes) {
        for (const Hex next : neighbours(hex)) EXPECT_NE(holder_at(are_, next), loser);
      }
    }
  }

  void expect_borders_that_hold_the_same_to_be_the_authors() const {
    for (const auto& [position, holdings] : after_.borders) {
      const auto charted = before_.holdings(before_.galaxy.sector_of(to_hex(position, {1, 1})));
      for (const Holding& holding : holdings) {
        const auto holds_the_same = [&](const Holding& other) {
          return other.polity == holding.polity && other.hexes == holding.hexes;
        };
        if (std::ranges::none_of(charted, holds_the_same)) continue;
        EXPECT_GT(std::ranges::count(charted, holding), 0) << holding.polity;
      }
    }
  }

  void expect_no_line_within_a_polity_at_a_sectors_edge() const {
    const auto runs_over = [&](Hex hex, Hex next) {
      return std::ranges::any_of(
          after_.holdings(after_.galaxy.sector_of(hex)), [&](const Holding& holding) {
            return holding.polity == are_.at(hex) && holding.hexes.contains(next);
          });
    };
    for (const auto& [hex, polity] : are_) {
      if (holder_at(were_, hex) == polity) continue;
      for (const Hex next : neighbours(hex)) {
        if (sector_position(next) == sector_position(hex) || holder_at(are_, next) != polity)
          continue;
        EXPECT_TRUE(runs_over(hex, next) && runs_over(next, hex)) << to_string(local_hex(hex));
      }
    }
  }

  void expect_exports_to_read_back_alike() const {
    for (const auto& [position, holdings] : after_.borders) {
      Sector sector = after_.galaxy.sector_of(to_hex(position, {1, 1}));
      sector.borders = metadata_borders(position, holdings, after_.galaxy);
      const auto read = formats::read_xml_metadata(formats::metadata_xml(sector));
      const Sector exported =
          formats::placed(read.value_or(formats::Metadata{}).sectors.at(0).sector, position);
      EXPECT_EQ(exported.borders.size(), sector.borders.size());
      for (Border border : exported.borders) {
        // The sector's stylesheet may colour a border that has no colour of its own.
        if (std::ranges::count(sector.borders, border) == 0) border.colour.clear();
        EXPECT_GT(std::ranges::count(sector.borders, border), 0) << border.allegiance;
      }

      std::vector<Holding> drawn = charted_holdings(exported, after_.galaxy, after_.polities);
      const auto meant = holders_in(position, holdings);
      const auto shown = holders_in(position, drawn);
      for (const auto& [hex, holder] : shown) {
        const Border& border = holder->border;
        const auto polity_of = [&](const Border& of) {
          return after_.polities.of(of.allegiance, sector.position);
        };
        EXPECT_TRUE(meant.contains(hex) ? polity_of(border) == polity_of(meant.at(hex)->border) ||
                                              holder->polity == meant.at(hex)->polity
                                        : border.colour == "Gray")
            << sector.name << ' ' << to_string(local_hex(hex));
      }
      for (const auto& [hex, holder] : meant) EXPECT_TRUE(shown.contains(hex));
    }
  }

  void expect_the_way_there_not_to_matter() const {
    Edits detour;
    Edits undoing;
    for (const auto& [hex, allegiance] : edits_) {
      detour[hex] = "Detr";
      const auto world = before_.galaxy.world_at(hex);
      undoing[hex] = std::nullopt;
      if (world) undoing[hex] = before_.galaxy.worlds()[*world].allegiance;
    }
    EXPECT_TRUE(Redrawn(edited(edited(before_.galaxy, detour), edits_)).borders == after_.borders);
    EXPECT_TRUE(Redrawn(edited(after_.galaxy, undoing)).borders.empty());
  }

  const Redrawn& before_;
  const Holders& were_;
  Edits edits_;
  Redrawn after_{edited(before_.galaxy, edits_)};
  Holders are_ = after_.holders();
};

void expect_wars_to_keep_the_rules(const Galaxy& galaxy, unsigned seed, int wars) {
  const Redrawn before(galaxy);
  const Holders were = before.holders();
  std::mt19937 random(seed);
  std::size_t redrawn = 0;
  for (int number = 0; number < wars; ++number) {
    SCOPED_TRACE(::testing::Message() << "seed " << seed << ", war " << number);
    const War war(before, were, random_edits(galaxy, random));
    war.expect_all();
    redrawn += war.sectors_redrawn();
  }
  EXPECT_GT(redrawn, 0U);
}

TEST(RandomEdits, KeepTheRulesInGeneratedGalaxies) {
  for (unsigned seed = 1; seed <= 4; ++seed) {
    const int density = 12 * static_cast<int>(seed);
    expect_wars_to_keep_the_rules(
        sample::generate_galaxy({.seed = seed, .density_percent = density}), seed, 5);
  }
}

TEST(RandomEdits, KeepTheRulesInRealSectors) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto load = [](const std::vector<std::string>& names) {
    std::vector<std::filesystem::path> files;
    files.reserve(names.size());
    for (const std::string& name : names)
      files.push_back(shared_dir() / "data/downloads" / (name + ".sec"));
    return formats::load(files).galaxy;
  };
  expect_wars_to_keep_the_rules(load({"Spinward Marches", "Gvurrdon", "Foreven"}), 1, 8);
  expect_wars_to_keep_the_rules(load({"Solomani Rim", "Magyar", "Dark Nebula"}), 2, 8);
}

}  // namespace
}  // namespace starlane::territory
