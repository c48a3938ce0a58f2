#include "store/encoding/trail_codec.hpp"

#include <gmock/gmock.h>

#include <cstddef>
#include <string>

namespace starlane::store {
namespace {

using search::LinkId;

trade::Trail piece_of_trail() {
  trade::Trail trail{.discounts = {{0, LinkId{5}}, {299, LinkId{0}}, {299, LinkId{49'999'999}}}};
  for (int pair = 1; pair <= 300; ++pair) {
    trail.footprints.push_back(trade::Footprint::of(Cost{pair}, pair % 3 != 2));
  }
  return trail;
}

TEST(TrailCodec, JoinsPiecesAndNumbersTheirPairsOn) {
  const trade::Trail piece = piece_of_trail();
  std::string bytes;
  for (const trade::Trail& each : {piece, trade::Trail(), piece}) encode_trail(each, bytes);

  trade::Trail expected = piece;
  for (const trade::Footprint footprint : piece.footprints)
    expected.footprints.push_back(footprint);
  for (const auto [pair, link] : piece.discounts) expected.discounts.push_back({pair + 300, link});
  trade::Trail decoded;
  EXPECT_TRUE(decode_trail(bytes, decoded));
  EXPECT_TRUE(decoded == expected);
}

TEST(TrailCodec, RefusesADiscountWithoutItsPairAndAPieceWithoutItsFootprints) {
  trade::Trail piece = piece_of_trail();
  piece.footprints.pop_back();
  std::string bytes;
  encode_trail(piece, bytes);
  for (const std::size_t size : {bytes.size(), std::size_t{100}}) {
    trade::Trail decoded;
    EXPECT_FALSE(decode_trail(bytes.substr(0, size), decoded));
  }
}

}  // namespace
}  // namespace starlane::store
