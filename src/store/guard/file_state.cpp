#include "store/guard/file_state.hpp"

#include <chrono>
#include <system_error>
#include <thread>

namespace starlane::store {
namespace {

std::int64_t nanoseconds_of(std::filesystem::file_time_type time) {
  return std::chrono::duration_cast<std::chrono::nanoseconds>(time.time_since_epoch()).count();
}

std::uintmax_t log_bytes_of(const std::filesystem::path& file) {
  std::error_code missing;
  const std::uintmax_t bytes = std::filesystem::file_size(file.string() + "-wal", missing);
  return missing ? 0 : bytes;
}

}  // namespace

std::int64_t time_written(const std::filesystem::path& file) {
  std::error_code missing;
  const auto time = std::filesystem::last_write_time(file, missing);
  return missing ? 0 : nanoseconds_of(time);
}

FileState FileState::settled(const std::filesystem::path& file) {
  using namespace std::chrono_literals;
  const std::int64_t written = time_written(file);
  // Kernels stamp files by a clock that ticks at least every 10 ms, and FAT every two seconds.
  const std::chrono::nanoseconds tick = written % 1'000'000'000 == 0 ? 2000ms : 20ms;
  const std::chrono::nanoseconds age{nanoseconds_of(std::filesystem::file_time_type::clock::now()) -
                                     written};
  if (age >= 0s && age < tick) std::this_thread::sleep_for(tick - age);
  return {file, written, log_bytes_of(file)};
}

bool FileState::has_changed() const {
  return log_bytes_of(file) != log_bytes || time_written(file) != written;
}

}  // namespace starlane::store
