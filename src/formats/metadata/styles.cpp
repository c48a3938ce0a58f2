#include "formats/metadata/styles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <locale>
#include <span>
#include <sstream>
#include <string>

#include "formats/line_diagnostic.hpp"
#include "formats/scan.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

// Each in the order of its enumeration.
constexpr std::array<std::string_view, 4> line_style_words{"Solid", "Dashed", "Dotted", "None"};
constexpr std::array<std::string_view, 3> label_size_words{"medium", "small", "large"};

[[noreturn]] void refuse_style(std::string_view what, std::string_view text,
                               std::string_view advice) {
  throw BadLine(fmt::format("cannot read the {} {}; write {}", what, excerpt(text), advice));
}

std::size_t index_among(std::span<const std::string_view> words, std::string_view word) {
  const auto is_it = [&](std::string_view known) { return is_any_of(word, {known}); };
  return static_cast<std::size_t>(std::ranges::find_if(words, is_it) - words.begin());
}

double figure_between(double least, double most, std::string_view what, std::string_view text) {
  std::istringstream stream(text::fold(text));
  stream.imbue(std::locale::classic());
  double figure = 0;
  const bool sound = (stream >> figure) && stream.eof() && least <= figure && figure <= most;
  if (!sound) {
    refuse_style(what, text, fmt::format("a number from {} to {}, such as 0.5", least, most));
  }
  return figure;
}

}  // namespace

LineStyle line_style(std::string_view word) {
  const std::size_t index = index_among(line_style_words, word);
  if (index == line_style_words.size()) refuse_style("style", word, "solid, dashed or dotted");
  return static_cast<LineStyle>(index);
}

LabelSize label_size(std::string_view word) {
  const std::size_t index = index_among(label_size_words, word);
  if (index == label_size_words.size()) refuse_style("size", word, "small or large");
  return static_cast<LabelSize>(index);
}

double line_width(std::string_view text) { return figure_between(0, 100, "width", text); }

double label_offset(std::string_view text) { return figure_between(-100, 100, "offset", text); }

bool truth_value(std::string_view word) {
  if (!is_any_of(word, {"true", "1", "false", "0"})) refuse_style("value", word, "true or false");
  return is_any_of(word, {"true", "1"});
}

std::string_view word_for(LineStyle style) {
  return line_style_words.at(static_cast<std::size_t>(style));
}

std::string_view word_for(LabelSize size) {
  return label_size_words.at(static_cast<std::size_t>(size));
}

}  // namespace starlane::formats
