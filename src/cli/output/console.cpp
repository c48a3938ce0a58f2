#include "cli/output/console.hpp"

#include <cerrno>
#include <cstdio>
#include <optional>
#include <string>
#include <system_error>

#include "cli/output/progress.hpp"
#include "platform/signals.hpp"
#include "starlane/base/error.hpp"
#include "text/printable.hpp"

namespace starlane::cli {
namespace {

[[noreturn]] void throw_write_failure(int code) {
  if (code == EPIPE) throw OutputClosed{};
  throw Error(ErrorKind::system,
              "cannot write to standard output: " + std::generic_category().message(code));
}

/// The first failure of a flush that could not report it.
int unreported_failure = 0;

/// Whatever is printed wipes its bar first. A long listing is printed from a second thread, but
/// shows no progress.
std::optional<Progress> shown_progress;

void wipe_progress() {
  if (shown_progress) shown_progress->clear();
}

class Console final : public campaign::Observer {
  void note(std::string_view sentence) override { cli::note(sentence); }

  void progress(std::string_view task, std::int64_t done, std::int64_t total) override {
    if (!shown_progress || shown_progress->label() != task) {
      shown_progress.emplace(std::string(task), total, done);
    }
    if (const auto line = shown_progress->update(done)) note(*line);
  }

  void work_is_resumable() override { platform::defer_interruptions(); }
  bool wants_to_cancel() override { return platform::interrupted(); }
};

}  // namespace

void print(std::string_view text) {
  if (text.empty()) return;
  wipe_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw_write_failure(errno);
}

void flush_output() {
  if (std::fflush(stdout) != 0) throw_write_failure(errno);
  if (unreported_failure != 0) throw_write_failure(unreported_failure);
}

void note(std::string_view line) {
  wipe_progress();
  // Keeps the two streams in order where they share a pipe.
  if (std::fflush(stdout) != 0 && unreported_failure == 0) unreported_failure = errno;
  std::fputs((text::printable(line) + '\n').c_str(), stderr);
}

campaign::Observer& console() {
  static Console observer;
  return observer;
}

}  // namespace starlane::cli
