#include <isa-l/igzip_lib.h>

#include <array>
#include <cassert>
#include <utility>

#include "render/drawing/deflater.hpp"

namespace starlane::render {

/// ISA-L is six times as fast on a map as zlib's quick levels, and its stream is 5 % longer.
struct Deflater::State {
  isal_zstream stream;
  std::array<std::uint8_t, ISAL_DEF_LVL2_DEFAULT> workspace;
  std::array<std::uint8_t, 65'536> piece;
};

Deflater::Deflater(std::function<void(Bytes)> sink)
    : sink_(std::move(sink)), state_(std::make_unique<State>()) {
  auto& [stream, workspace, piece] = *state_;
  isal_deflate_init(&stream);
  stream.gzip_flag = IGZIP_ZLIB;
  stream.level = 2;  // The next takes four times as long, to save 1.5 %.
  stream.level_buf = workspace.data();
  stream.level_buf_size = static_cast<std::uint32_t>(workspace.size());
}

Deflater::~Deflater() = default;

void Deflater::compress(Bytes bytes, bool is_last) {
  auto& [stream, workspace, piece] = *state_;
  stream.next_in = const_cast<std::uint8_t*>(bytes.data());  // It is only read.
  stream.avail_in = static_cast<std::uint32_t>(bytes.size());
  stream.end_of_stream = is_last ? 1 : 0;
  do {
    stream.next_out = piece.data();
    stream.avail_out = static_cast<std::uint32_t>(piece.size());
    [[maybe_unused]] const int status = isal_deflate(&stream);
    assert(status == COMP_OK);
    if (stream.avail_out < piece.size()) sink_(Bytes(piece).first(piece.size() - stream.avail_out));
  } while (is_last ? stream.internal_state.state != ZSTATE_END : stream.avail_in > 0);
}

}  // namespace starlane::render
