#include "cli/output/progress.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <utility>

#include "platform/terminal.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::cli {
namespace {

constexpr double seconds_between_bars = 0.1;
constexpr double seconds_to_first_line = 1;
constexpr double seconds_between_lines = 5;

}  // namespace

Progress::Progress(std::string label, std::int64_t total, std::int64_t done)
    : label_(std::move(label)),
      total_(total),
      done_before_(done),
      terminal_(platform::has_terminal()),
      next_showing_(terminal_ ? seconds_between_bars : seconds_to_first_line) {}

std::optional<std::string> Progress::update(std::int64_t done) {
  const double now = clock_.seconds();
  if (now < next_showing_ || done <= done_before_ || done > total_) return std::nullopt;
  next_showing_ = now + (terminal_ ? seconds_between_bars : seconds_between_lines);

  const double share = static_cast<double>(done) / static_cast<double>(total_);
  const double left =
      now * static_cast<double>(total_ - done) / static_cast<double>(done - done_before_);
  if (!terminal_) return progress_line(label_, share, left, 0);

  constexpr int room_for_figures = 28;
  const int room =
      platform::terminal_columns() - static_cast<int>(label_.size()) - room_for_figures;
  const std::string line =
      progress_line(text::printable(label_), share, left, std::clamp(room, 0, 40));
  std::fputs(fmt::format("\r{}\x1b[K", line).c_str(), stderr);
  drawn_ = true;
  return std::nullopt;
}

void Progress::clear() {
  if (std::exchange(drawn_, false)) std::fputs("\r\x1b[K", stderr);
}

std::string progress_line(std::string_view label, double share, double seconds_left,
                          int bar_width) {
  const auto filled = static_cast<int>(share * bar_width);
  const std::string bar = fmt::format(" [{:#<{}}{:-<{}}]", "", filled, "", bar_width - filled);
  const double seconds = std::ceil(seconds_left);
  return fmt::format("{}{} {}%, {} left", label, bar_width > 0 ? bar : "",
                     static_cast<int>(share * 100),
                     seconds < 60 ? fmt::format("{:.0f} s", seconds) : text::duration(seconds));
}

}  // namespace starlane::cli
