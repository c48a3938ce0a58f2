#include "sample/files.hpp"

#include <gtest/gtest.h>

#include "sample/generator.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::sample {
namespace {

TEST(Sample, ReadsBackAsTheGalaxyThatWasWritten) {
  std::vector<formats::MemoryFile> shipped;
  for (const auto& [name, content] : files()) {
    shipped.push_back({std::string(name), std::string(content)});
  }
  const Galaxy read = formats::load_from_memory(shipped).galaxy;
  const Galaxy written = generate_galaxy(shipped_blueprint);
  EXPECT_TRUE(read.worlds() == written.worlds());
  for (const SectorId id : written.sectors().ids()) {
    EXPECT_TRUE(read.sectors()[id].borders == written.sectors()[id].borders) << id.value;
    EXPECT_TRUE(read.sectors()[id] == written.sectors()[id]) << id.value;
  }
}

}  // namespace
}  // namespace starlane::sample
