#include "render/drawing/deflater.hpp"

#include <gtest/gtest.h>
#include <zlib.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/random.hpp"

namespace starlane::render {
namespace {

TEST(Deflater, MakesAStreamThatZlibRestores) {
  // Noise does not shrink, so one call gives many pieces.
  for (const std::size_t size : {0, 1, 700'000}) {
    Random random(size);
    std::vector<std::uint8_t> noise(size);
    for (std::uint8_t& byte : noise) byte = static_cast<std::uint8_t>(random.between(0, 255));
    std::vector<std::uint8_t> stream;
    Deflater deflater(
        [&](Deflater::Bytes piece) { stream.insert(stream.end(), piece.begin(), piece.end()); });
    deflater.add(Deflater::Bytes(noise).first(size / 3));
    deflater.add({});
    deflater.add(Deflater::Bytes(noise).subspan(size / 3));
    deflater.finish();

    std::vector<std::uint8_t> restored(size + 1);
    uLongf length = restored.size();
    ASSERT_EQ(uncompress(restored.data(), &length, stream.data(), stream.size()), Z_OK) << size;
    restored.resize(length);
    EXPECT_TRUE(restored == noise) << size;
  }
}

}  // namespace
}  // namespace starlane::render
