#include <cstddef>
#include <cstdint>

#include "requests.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  starlane::fuzz::request({reinterpret_cast<const char*>(data), size});
  return 0;
}
