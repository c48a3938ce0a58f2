#include "starlane/formats/load.hpp"

#include <gmock/gmock.h>

#include "base/random.hpp"
#include "formats/fixtures.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "sample/downloads.hpp"
#include "sample/generator.hpp"

namespace starlane::formats {
namespace {

std::string with_worlds_shuffled(std::string_view text, Random& random) {
  std::string shuffled;
  std::vector<std::string> worlds;
  while (!text.empty()) {
    const std::string line = std::string(take_until(text, '\n')) + '\n';
    (holds_uwp(line) ? worlds.emplace_back() : shuffled) += line;
  }
  random.shuffle(worlds);
  for (const std::string& line : worlds) shuffled += line;
  return shuffled;
}

TEST(Load, ShufflingFilesAndLinesChangesNothing) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    Random random(seed);
    const Galaxy galaxy =
        sample::generate_galaxy({.seed = seed, .columns = 36, .rows = 44, .density_percent = 15});
    const testing::TempDir folder;
    std::vector<std::filesystem::path> inputs;
    for (const auto& [name, content] : sample::as_downloads(galaxy)) {
      inputs.push_back(folder.write(name, with_worlds_shuffled(content, random)));
    }
    random.shuffle(inputs);
    ASSERT_EQ(galaxy.sectors().size(), 4);
    EXPECT_TRUE(load(inputs, {.threads = random.between(1, 4)}).galaxy == galaxy)
        << "seed " << seed;
  }
}

std::filesystem::path real_data() { return testing::shared_dir() / "data"; }

TEST(RealSectors, NoLineOfTheDownloadsIsLost) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = load({real_data() / "downloads"}).galaxy;
  EXPECT_EQ(galaxy.sectors().size(), 510);
  EXPECT_EQ(galaxy.worlds().size(), 177'627);

  std::size_t lines = 0;
  for (const auto& entry : std::filesystem::directory_iterator(real_data() / "downloads")) {
    if (entry.path().extension() != ".sec") continue;
    const std::string content = testing::read_file(entry);
    for (std::string_view rest = content; !rest.empty();) {
      lines += is_number(take_until(rest, '\n').substr(0, 4)) ? 1 : 0;
    }
  }
  EXPECT_EQ(galaxy.worlds().size() + galaxy.anomalies().size(), lines);
}

TEST(RealSectors, TheAuthorsFilesHoldTheFactsOfTheDownloads) {
  SKIP_WITHOUT_SHARED_DATA();
  const LoadOptions options{.sectors = read_sector_list(real_data() / "sets/repository.txt")};
  const Galaxy downloads = load({real_data() / "downloads"}, options).galaxy;
  const Galaxy authors = load({real_data() / "repository"}, options).galaxy;
  ASSERT_EQ(authors.worlds().size(), 67'824);
  ASSERT_EQ(downloads.worlds().size(), 67'824);
  for (const WorldId id : authors.worlds().ids()) {
    // Traveller Map restyles names and stars, and drops a count of worlds in eHex.
    World expected = downloads.worlds()[id];
    expected.name = authors.worlds()[id].name;
    expected.stars = authors.worlds()[id].stars;
    if (!expected.extensions.worlds)
      expected.extensions.worlds = authors.worlds()[id].extensions.worlds;
    ASSERT_EQ(authors.worlds()[id], expected);
  }
}

}  // namespace
}  // namespace starlane::formats
