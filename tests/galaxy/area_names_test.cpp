#include <gmock/gmock.h>

#include <optional>
#include <span>
#include <vector>

#include "galaxy/area_names.hpp"
#include "starlane/base/error.hpp"

namespace starlane {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::vector<Sector> two_sectors() {
  std::vector<Sector> sectors{{.position = {0, 0}, .name = "Old Expanses", .abbreviation = "Olde"},
                              {.position = {1, 0}, .name = "Reft"}};
  sectors[0].subsector_names = {"Far End", "Twin", "Reft"};
  sectors[1].subsector_names = {"Twin"};
  return sectors;
}

TEST(AreaNames, FindASubsectorByNameOrLetter) {
  const std::vector<Sector> sectors = two_sectors();
  for (const char* name : {"far end", "Far End subsector", "Olde A", "Old Expanses/A",
                           "Far End, Olde", "Far End (Old Expanses)"}) {
    EXPECT_EQ(find_subsector(sectors, name), (SubsectorPosition{{0, 0}, 0})) << name;
  }
  EXPECT_EQ(find_subsector(sectors, "Twin, Reft"), (SubsectorPosition{{1, 0}, 0}));
  EXPECT_EQ(find_subsector(std::span(sectors).first(1), "c"), (SubsectorPosition{{0, 0}, 2}));
}

TEST(AreaNames, NeverChooseAmongSeveral) {
  const std::vector<Sector> sectors = two_sectors();
  EXPECT_THAT([&] { find_subsector(sectors, "Twin"); },
              ThrowsMessage<Error>(HasSubstr(R"("Old Expanses B subsector", "Reft A subsector")")));
  EXPECT_THAT([&] { find_sector_part(sectors, "Reft"); },
              ThrowsMessage<Error>(HasSubstr(R"("Reft sector", "Reft subsector")")));
}

TEST(AreaNames, ReadBackAsTheyAreWritten) {
  const std::vector<Sector> sectors = two_sectors();
  for (const Sector& sector : sectors) {
    for (int index = -1; index < 16; ++index) {
      const SectorPart part{sector.position, index < 0 ? std::nullopt : std::optional(index)};
      EXPECT_EQ(find_sector_part(sectors, distinct_name(sectors, part)), part);
    }
  }
}

}  // namespace

}  // namespace starlane
