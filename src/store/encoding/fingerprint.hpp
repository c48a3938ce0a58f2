#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <string_view>

namespace starlane::store {

/// 64-bit FNV-1a over the values that would be bound to a statement. It is part of the file format.
class Fingerprint {
 public:
  void bind(std::int64_t number) {
    hash_ = (hash_ ^ static_cast<std::uint64_t>(number)) * 0x100000001b3;
  }
  void bind(std::string_view text) {
    bind(std::ssize(text));
    for (const unsigned char byte : text) bind(byte);
  }
  void bind(std::nullptr_t) { bind(-1); }
  /// Takes eight bytes a step, for values of which there are megabytes.
  void bind_by_words(std::string_view bytes) {
    for (std::int64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
      std::memcpy(&word, bytes.data(), sizeof word);
      bind(word);
    }
    bind(bytes);
  }

  std::int64_t value() const { return static_cast<std::int64_t>(hash_); }

 private:
  std::uint64_t hash_ = 0xcbf29ce484222325;
};

}  // namespace starlane::store
