#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/stopwatch.hpp"

namespace starlane::cli {

/// Shows on standard error how far a long job has come: as a bar on a terminal, which is wiped at
/// the end, and as a plain line now and then elsewhere. A quick job shows nothing.
class Progress {
 public:
  /// `done` is what was done before the clock starts; it does not count toward the pace.
  Progress(std::string label, std::int64_t total, std::int64_t done = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { clear(); }

  const std::string& label() const { return label_; }

  /// Redraws the bar, or returns the plain line if one is due. Cheap enough for every batch.
  std::optional<std::string> update(std::int64_t done);

  /// Wipes the bar, so that a line can be printed. The next update draws it again.
  void clear();

 private:
  std::string label_;
  std::int64_t total_;
  std::int64_t done_before_;
  bool terminal_;
  bool drawn_ = false;
  Stopwatch clock_;
  double next_showing_;
};

/// "Routing [#####-----] 50%, 12 s left", with a bar of `bar_width` cells if that is not 0.
std::string progress_line(std::string_view label, double share, double seconds_left, int bar_width);

}  // namespace starlane::cli
