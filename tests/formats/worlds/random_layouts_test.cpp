#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "formats/fixtures.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/world_list.hpp"
#include "sample/generator.hpp"

namespace starlane::formats {
namespace {

/// One column that a made-up generator may write.
struct MadeColumn {
  std::function<std::string(const World&)> write;
  std::function<void(World&)> forget;  ///< What a world lacks without it. Null if it is needed.
};

template <class Member>
MadeColumn text_column(Member member) {
  return {[=](World world) { return std::string(std::invoke(member, world)); },
          [=](World& world) {
            World blank;
            std::invoke(member, world) = std::invoke(member, blank);
          }};
}

std::vector<MadeColumn> field_columns() {
  return {{[](const World& world) { return to_string(local_hex(world.hex)); }, nullptr},
          {[](const World& world) { return world.uwp; }, nullptr},
          {[](const World& world) { return std::string(world.zone == 'G' ? 0 : 1, world.zone); },
           [](World& world) { world.zone = 'G'; }},
          text_column(&World::name),
          text_column(&World::remarks),
          text_column(&World::bases),
          text_column(&World::pbg),
          text_column(&World::allegiance),
          text_column(&World::stars),
          text_column([](World& world) -> auto& { return world.extensions.importance; }),
          text_column([](World& world) -> auto& { return world.extensions.economic; }),
          text_column([](World& world) -> auto& { return world.extensions.cultural; }),
          text_column([](World& world) -> auto& { return world.extensions.nobility; }),
          {[](const World& world) { return std::to_string(world.extensions.worlds.value_or(0)); },
           [](World& world) { world.extensions.worlds.reset(); }}};
}

/// A climate, a flag, a measure, a code of three digits, a population or a note.
MadeColumn stray_column(Random& random) {
  const std::vector<std::vector<std::string>> kinds = {
      {"Cold", "Hot", "Temperate", "Frozen"},
      {"", "", "", "m", "f"},
      {"0.82", "1.05", "12.5", "0.3"},
      {"7A0", "340", "0C0", "890", "B60", "5D1"},
      {"12000", "7", "4500000", "300000", "81000"},
      {"", "", "old mining camp", "under blockade"}};
  return {[&random, values = random.pick(kinds)](const World&) { return random.pick(values); },
          nullptr};
}

struct MadeList {
  std::string text;
  std::vector<World> worlds;  ///< As much of them as the text tells.
};

void append_column(std::vector<std::string>& rows, std::vector<std::string> cells, char separator,
                   Random& random) {
  const auto width_of = [](const std::string& cell) {
    return static_cast<std::size_t>(std::ranges::count_if(cell, starts_character));
  };
  if (random.percent(20)) std::ranges::replace(cells, std::string(), std::string("-"));
  const std::size_t width = width_of(std::ranges::max(cells, {}, width_of)) +
                            random.between(1, random.percent(70) ? 2 : 9);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] += cells[i];
    rows[i].append(separator == ' ' ? width - width_of(cells[i]) : 1, separator);
  }
}

MadeList make_list(std::vector<World> worlds, Random& random) {
  std::vector<MadeColumn> columns;
  const int share = random.between(50, 100);
  for (const MadeColumn& column : field_columns()) {
    if (!column.forget || random.percent(share)) {
      columns.push_back(column);
    } else {
      std::ranges::for_each(worlds, column.forget);
    }
  }
  for (int strays = random.between(0, 2); strays > 0; --strays) {
    columns.push_back(stray_column(random));
  }
  random.shuffle(columns);
  const char separator = random.pick(std::string_view("    \t,;"));
  std::vector<std::string> rows(worlds.size());
  for (const MadeColumn& column : columns) {
    std::vector<std::string> cells(worlds.size());
    std::ranges::transform(worlds, cells.begin(), column.write);
    append_column(rows, std::move(cells), separator, random);
  }
  MadeList list{.worlds = std::move(worlds)};
  for (const std::string& row : rows) list.text += row + '\n';
  return list;
}

TEST(RandomLayouts, AreReadRightOrWarnedOf) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 7, .columns = 32, .rows = 40});
  std::vector<World> pool(galaxy.worlds().begin(), galaxy.worlds().end());
  int large = 0;
  int large_and_right = 0;
  for (int seed = 1; seed <= 150; ++seed) {
    Random random(seed);
    random.shuffle(pool);
    const int count = seed % 3 != 0 ? random.between(40, 50) : random.between(5, 39);
    const MadeList made = make_list({pool.begin(), pool.begin() + count}, random);
    const WorldList read = read_world_list(made.text);
    const bool right = read.listings.size() == 1 && read.listings.front().worlds == made.worlds;
    const auto is_loud = [](const LineDiagnostic& diagnostic) {
      return diagnostic.severity != Severity::note;
    };
    const bool warned = std::ranges::any_of(read.diagnostics, is_loud) ||
                        std::ranges::any_of(read.listings.front().diagnostics, is_loud);
    EXPECT_TRUE(right || warned) << "seed " << seed << '\n' << made.text;
    large += count >= 40 ? 1 : 0;
    large_and_right += count >= 40 && right ? 1 : 0;
  }
  RecordProperty("right", fmt::format("{} of {}", large_and_right, large));
  EXPECT_GE(100 * large_and_right, 95 * large);
}

}  // namespace
}  // namespace starlane::formats
