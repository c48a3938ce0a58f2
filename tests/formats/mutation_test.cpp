#include <gmock/gmock.h>

#include "../../fuzz/targets.hpp"
#include "base/random.hpp"
#include "formats/fixtures.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/world_list.hpp"

namespace starlane::formats {
namespace {

char telling_character(Random& random) {
  constexpr std::string_view characters = " \t\n,;|\"#-.0129AGRXz?{}()<>/=\xC3\xA9\xFF";
  return random.pick(characters);
}

void mutate(std::string& bytes, Random& random) {
  const std::size_t at = random.below(bytes.size() + 1);
  const std::size_t length = random.between(1, random.percent(20) ? 60 : 3);
  switch (random.below(4)) {
    case 0:
      bytes.erase(at, length);
      break;
    case 1:
      bytes.insert(at, length, telling_character(random));
      break;
    case 2:
      bytes.replace(at, 1, 1, telling_character(random));
      break;
    default:
      bytes.insert(at, bytes.substr(random.below(bytes.size() + 1), length));
  }
}

TEST(Mutations, BreakNoPromiseOfAnyReader) {
  auto files = form_files();
  for (const auto& seed :
       std::filesystem::directory_iterator(testing::source_dir() / "fuzz/seeds")) {
    files.insert(files.end(), 10, seed);
  }
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string bytes = testing::read_file(random.pick(files));
    for (int changes = random.between(1, 6); changes > 0; --changes) mutate(bytes, random);
    for (const auto target :
         {fuzz::decode, fuzz::world_list, fuzz::xml, fuzz::json, fuzz::msec, fuzz::folder}) {
      ASSERT_NO_THROW(target(bytes)) << bytes;
    }
  }
}

TEST(Mutations, OneTypoNeverLosesAWorldInSilence) {
  Random random(2);
  for (const auto& file : form_files()) {
    const std::string text = testing::read_file(file);
    const Listing before = read_world_list(text).listings.front();
    if (before.worlds.size() < 3 || !before.diagnostics.empty() || contains(text, '\r')) continue;
    for (int round = 0; round < 40; ++round) {
      std::string_view rest = text;
      for (int line = random.pick(before.lines); line > 1; --line) take_until(rest, '\n');
      // A "#" that starts the line would be no typo, but a comment.
      const std::string_view line = trim(take_until(rest, '\n')).substr(1);
      std::string typed = text;
      typed.replace(line.data() - text.data() + random.below(line.size()), random.below(2),
                    random.below(2), random.pick(std::string_view(" \t,.-0Ol'x")));
      const WorldList after = read_world_list(typed);
      std::size_t accounted = 0;
      for (const Listing& listing : after.listings) {
        accounted += listing.worlds.size() + listing.diagnostics.size();
      }
      ASSERT_GE(accounted, before.worlds.size()) << typed;
    }
  }
}

}  // namespace
}  // namespace starlane::formats
