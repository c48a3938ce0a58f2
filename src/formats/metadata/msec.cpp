#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>

#include "formats/metadata/code_fence.hpp"
#include "formats/metadata/drawing_writer.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata/styles.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "text/fold.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// A keyword and its values, with the indented lines that continue it.
struct Statement {
  int line = 0;
  std::string text;
};

bool is_telling_keyword(std::string_view word) {
  return is_any_of(word, {"sector", "ally", "border", "route", "label"});
}

/// The others may as well start a world's name.
bool is_msec_keyword(std::string_view word) {
  return is_telling_keyword(word) ||
         is_any_of(word, {"domain", "alpha", "beta", "gamma", "delta", "base", "region"});
}

bool is_subsector_letter(std::string_view word) {
  return word.size() == 1 && to_upper(word.front()) >= 'A' && to_upper(word.front()) <= 'P';
}

bool is_region(std::string_view statement) {
  const std::string_view keyword = take_until(statement, ' ');
  return is_any_of(keyword, {"region"}) && parse_hex_number(take_until(statement, ' '));
}

/// Gives nothing as soon as the text shows itself to be a world list or prose.
std::optional<std::vector<Statement>> split_statements(std::string_view text) {
  std::vector<Statement> statements;
  int keywords = 0;
  int strangers = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_until(text, '\n');
    if (trim(line).empty() || trim(line).starts_with('#')) continue;
    if (holds_uwp(line) || std::ranges::any_of(split_words(line), resembles_uwp))
      return std::nullopt;
    std::string words = text::tidy_words(line);
    const std::string_view first = std::string_view(words).substr(0, words.find(' '));
    if (is_blank(line.front()) && !statements.empty() && !is_msec_keyword(first)) {
      statements.back().text += ' ' + words;
      continue;
    }
    if (is_any_of(first, {"sector"}) && contains(to_upper(words), "UWP")) return std::nullopt;
    if (is_telling_keyword(first) || is_subsector_letter(first) || is_region(words)) {
      ++keywords;
    } else if (!is_msec_keyword(first) && !is_number(first)) {
      ++strangers;
    }
    if (strangers > 2 + keywords) return std::nullopt;
    statements.push_back({number, std::move(words)});
  }
  if (keywords <= 2 * strangers) return std::nullopt;
  return statements;
}

/// A hex with an optional pair of sector offsets before it.
Hex take_route_end(Words& words) {
  SectorPosition offset;
  if (words.size() > 2 && words[0].size() <= 2) {
    offset = {sector_offset(words[0]), sector_offset(words[1])};
    words = words.subspan(2);
  }
  const Hex hex = map_hex(words.empty() ? "" : words.front());
  words = words.subspan(1);
  return placed(hex, offset);
}

ChartedRoute read_msec_route(Words words) {
  ChartedRoute route;
  route.from = take_route_end(words);
  route.to = take_route_end(words);
  if (!words.empty()) route.colour = words.front();
  return route;
}

Border read_msec_border(Words words) {
  if (words.empty() || is_digit(words.back().front())) return {.path = border_path(words)};
  return {.path = border_path(words.first(words.size() - 1)), .colour = std::string(words.back())};
}

/// Traveller Map's `RenderType` for a label's option such as "subsec"; empty if it is none.
std::string render_type(std::string_view option) {
  for (const std::string_view type : {"Subsector", "Quadrant", "Sector", "Custom"}) {
    if (is_any_of(option.substr(0, 4), {type.substr(0, 4)})) return std::string(type);
  }
  return {};
}

/// What a `Sector` has no member for goes into `original`, a `<Sector>` in XML.
class MsecReader {
 public:
  MsecReader(Description& description, pugi::xml_node original)
      : description_(description), sector_(description.sector), original_(original) {}

  void apply(Words words) {
    const std::string keyword = text::fold(words.front());
    const Words values = words.subspan(1);
    if (keyword == "sector") {
      description_.add_name(stretch_of(values));
    } else if (keyword == "ally") {
      if (values.size() < 2) throw BadLine("write a code and then a name");
      sector_.allegiances.emplace(values.front(), stretch_of(values.subspan(1)));
    } else if (keyword == "border") {
      sector_.borders.push_back(read_msec_border(values));
    } else if (keyword == "region") {
      sector_.regions.push_back(read_msec_border(values));
    } else if (keyword == "route") {
      sector_.routes.push_back(read_msec_route(values));
    } else if (keyword == "label") {
      read_label(words);
    } else if (keyword == "base" || is_number(keyword)) {
      keep_as_comment(words);
    } else if (is_msec_keyword(keyword)) {
      // "domain" is <Domain>, and "alpha" <AlphaQuadrant>.
      std::string name = keyword == "domain" ? keyword : keyword + "Quadrant";
      name.front() = to_upper(name.front());
      set_text(ensure_child(original_, name.c_str()), std::string(stretch_of(values)));
    } else if (!description_.name_subsector(keyword, stretch_of(values))) {
      throw BadLine(
          fmt::format("{} is no MSEC keyword; start a comment with #", excerpt(words.front())));
    }
  }

 private:
  /// "label 0709/low,white Text". The offsets are those that Traveller Map makes of the options.
  void read_label(Words words) {
    std::string_view place = words.size() < 2 ? "" : words[1];
    const std::size_t end = std::min(place.find_first_of("/,"), place.size());
    MapLabel label{.hex = map_hex(place.substr(0, end))};
    label.text = stretch_of(words.subspan(2));
    std::string type;
    for (place.remove_prefix(std::min(end + 1, place.size())); !place.empty();) {
      const std::string_view option = take_until(place, ',');
      if (const auto hundredths = parse_integer(option)) {
        label.style.offset_y = label_offset(fmt::format("{}", *hundredths / 100.0));
      } else if (is_any_of(option, {"low"})) {
        label.style.offset_y = 0.85;
      } else if (is_any_of(option, {"large", "small"})) {
        label.style.size = label_size(option);
      } else if (is_any_of(option, {"left", "right"})) {
        keep_as_comment(words);
      } else if (!render_type(option).empty()) {
        type = render_type(option);
      } else if (!option.empty()) {
        label.colour = option;
      }
    }
    const pugi::xml_node element = ensure_child(original_, "Labels").append_child("Label");
    DrawingWriter::write(label, element);
    add_attribute(element, "RenderType", type);
    sector_.labels.push_back(std::move(label));
  }

  /// For what XML cannot say: the symbols of bases, worlds' long names, and labels' alignment.
  void keep_as_comment(Words words) {
    const std::string comment = fmt::format(" MSEC: {} ", stretch_of(words));
    original_.append_child(pugi::node_comment).set_value(comment.c_str());
  }

  Description& description_;
  Sector& sector_;
  pugi::xml_node original_;
};

}  // namespace

std::optional<Metadata> read_msec(std::string_view text) {
  const auto statements = split_statements(inside_code_fence(text));
  if (!statements) return std::nullopt;
  Metadata metadata{.format = Metadata::Format::msec, .sectors = {Description{}}};
  pugi::xml_document original;
  MsecReader reader(metadata.sectors.front(), original.append_child("Sector"));
  for (const auto& [line, statement] : *statements) {
    const auto words = split_words(statement);
    try {
      if (!words.empty()) reader.apply(words);
    } catch (const BadLine& bad) {
      add_diagnostic(metadata.diagnostics, {Severity::warning, line,
                                            fmt::format("this line is left out: {}", bad.what())});
    }
  }
  metadata.sectors.front().sector.original.documents = {markup_of(original)};
  return metadata;
}

}  // namespace starlane::formats
