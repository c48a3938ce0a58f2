// Writes the sample galaxy's files. `cmake --build build --target sample_data` runs it.

#include <cstdio>
#include <exception>
#include <filesystem>

#include "base/atomic_file.hpp"
#include "sample/downloads.hpp"
#include "sample/generator.hpp"
#include "starlane/base/error.hpp"

int main(int argc, char** argv) try {
  using namespace starlane;
  if (argc != 2) throw Error(ErrorKind::usage, "usage: write_sample FOLDER");
  const Galaxy galaxy = sample::generate_galaxy(sample::shipped_blueprint);
  for (const auto& [name, content] : sample::as_downloads(galaxy)) {
    write_file_atomically(std::filesystem::path(argv[1]) / name, content);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
