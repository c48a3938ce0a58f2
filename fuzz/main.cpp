#include <cstddef>
#include <cstdint>

#include "targets.hpp"

// The build makes a program for each target.
#ifndef STARLANE_FUZZ_TARGET
#define STARLANE_FUZZ_TARGET folder
#endif

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  starlane::fuzz::STARLANE_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
  return 0;
}
