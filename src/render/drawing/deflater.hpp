#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

namespace starlane::render {

/// Makes a stream in zlib's format, and cares more for speed than for size.
class Deflater {
 public:
  using Bytes = std::span<const std::uint8_t>;

  /// `sink` gets the stream piece by piece.
  explicit Deflater(std::function<void(Bytes)> sink);
  ~Deflater();

  void add(Bytes bytes) { compress(bytes, false); }
  void finish() { compress({}, true); }

 private:
  void compress(Bytes bytes, bool is_last);

  struct State;
  std::function<void(Bytes)> sink_;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::render
