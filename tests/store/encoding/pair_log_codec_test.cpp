#include "store/encoding/pair_log_codec.hpp"

#include <gmock/gmock.h>

#include <cstddef>
#include <string>

namespace starlane::store {
namespace {

using search::LinkId;

trade::PairLog piece_of_log() {
  trade::PairLog pair_log{
      .discounts = {{0, LinkId{5}}, {299, LinkId{0}}, {299, LinkId{49'999'999}}}};
  for (int pair = 1; pair <= 300; ++pair) {
    pair_log.outcomes.push_back(trade::PairOutcome::of(Cost{pair}, pair % 3 != 2));
  }
  return pair_log;
}

TEST(PairLogCodec, JoinsPiecesAndNumbersTheirPairsOn) {
  const trade::PairLog piece = piece_of_log();
  std::string bytes;
  for (const trade::PairLog& each : {piece, trade::PairLog(), piece}) encode_pair_log(each, bytes);

  trade::PairLog expected = piece;
  for (const trade::PairOutcome outcome : piece.outcomes) expected.outcomes.push_back(outcome);
  for (const auto [pair, link] : piece.discounts) expected.discounts.push_back({pair + 300, link});
  trade::PairLog decoded;
  EXPECT_TRUE(decode_pair_log(bytes, decoded));
  EXPECT_TRUE(decoded == expected);
}

TEST(PairLogCodec, RefusesADiscountWithoutItsPairAndAPieceWithoutItsOutcomes) {
  trade::PairLog piece = piece_of_log();
  piece.outcomes.pop_back();
  std::string bytes;
  encode_pair_log(piece, bytes);
  for (const std::size_t size : {bytes.size(), std::size_t{100}}) {
    trade::PairLog decoded;
    EXPECT_FALSE(decode_pair_log(bytes.substr(0, size), decoded));
  }
}

}  // namespace
}  // namespace starlane::store
