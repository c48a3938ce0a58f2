#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <cassert>
#include <new>
#include <utility>

#include "render/drawing/deflater.hpp"

namespace starlane::render {

struct Deflater::State {
  z_stream stream;
  std::array<std::uint8_t, 65'536> piece;
};

Deflater::Deflater(std::function<void(Bytes)> sink)
    : sink_(std::move(sink)), state_(std::make_unique<State>()) {
  // The last of zlib's quick levels. The next takes half as long again, to save 3 %.
  if (deflateInit(&state_->stream, 3) != Z_OK) throw std::bad_alloc();
}

Deflater::~Deflater() { deflateEnd(&state_->stream); }

void Deflater::compress(Bytes bytes, bool is_last) {
  auto& [stream, piece] = *state_;
  stream.next_in = bytes.data();
  stream.avail_in = static_cast<uInt>(bytes.size());
  do {
    stream.next_out = piece.data();
    stream.avail_out = static_cast<uInt>(piece.size());
    [[maybe_unused]] const int status = deflate(&stream, is_last ? Z_FINISH : Z_NO_FLUSH);
    assert(status != Z_STREAM_ERROR);
    if (stream.avail_out < piece.size()) sink_(Bytes(piece).first(piece.size() - stream.avail_out));
  } while (stream.avail_out == 0);
}

}  // namespace starlane::render
