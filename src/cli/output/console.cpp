#include "cli/output/console.hpp"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "starlane/base/error.hpp"
#include "text/printable.hpp"

namespace starlane::cli {
namespace {

[[noreturn]] void throw_write_failure(int code) {
  if (code == EPIPE) throw OutputClosed{};
  throw Error("cannot write to standard output: " + std::generic_category().message(code));
}

/// The first failure of a flush that could not report it.
int unreported_failure = 0;

}  // namespace

void print(std::string_view text) {
  if (text.empty()) return;
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw_write_failure(errno);
}

void print_line(std::string_view line) { print(text::printable(line) + '\n'); }

void flush_output() {
  if (std::fflush(stdout) != 0) throw_write_failure(errno);
  if (unreported_failure != 0) throw_write_failure(unreported_failure);
}

void note(std::string_view line) {
  // Keeps the two streams in order where they share a pipe.
  if (std::fflush(stdout) != 0 && unreported_failure == 0) unreported_failure = errno;
  std::fputs((text::printable(line) + '\n').c_str(), stderr);
}

}  // namespace starlane::cli
