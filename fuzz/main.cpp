#include <cstddef>
#include <cstdint>

#include "targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  starlane::fuzz::STARLANE_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
  return 0;
}
