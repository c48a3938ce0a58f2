#include "formats/metadata/strict_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/line_diagnostic.hpp"
#include "formats/metadata/drawing_reader.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/styles.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"
#include "text/fold.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// The web's named colours, as .NET spells them.
constexpr std::string_view colour_names =
    " aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue"
    " blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk"
    " crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta"
    " darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue"
    " darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick"
    " floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow"
    " honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon"
    " lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink"
    " lightsalmon lightseagreen lightskyblue lightslategray lightsteelblue lightyellow lime"
    " limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple"
    " mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue"
    " mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid"
    " palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum"
    " powderblue purple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell"
    " sienna silver skyblue slateblue slategray snow springgreen steelblue tan teal thistle tomato"
    " transparent turquoise violet wheat white whitesmoke yellow yellowgreen ";

// Each `strict_` takes a tidied value, and throws `BadLine` if it cannot be read.

std::string strict_hex(std::string_view text) {
  map_hex(text);
  return fmt::format("{:0>4}", text);
}

std::string strict_truth(std::string_view text) { return truth_value(text) ? "true" : "false"; }
std::string strict_style(std::string_view text) { return std::string(word_for(line_style(text))); }
std::string strict_size(std::string_view text) { return std::string(word_for(label_size(text))); }
std::string strict_index(std::string_view text) { return to_upper(text); }

/// A figure keeps its author's digits.
template <auto read>
std::string strict_figure(std::string_view text) {
  read(text);
  return text::fold(text);
}

struct TypedAttribute {
  std::string_view name;
  std::string (*spell)(std::string_view);
};

constexpr auto typed_attributes = std::to_array<TypedAttribute>({
    {"Selected", strict_truth},
    {"ShowLabel", strict_truth},
    {"WrapLabel", strict_truth},
    {"Wrap", strict_truth},
    {"Style", strict_style},
    {"Size", strict_size},
    {"Color", strict_colour},
    {"Index", strict_index},
    {"Hex", strict_hex},
    {"Start", strict_hex},
    {"End", strict_hex},
    {"LabelPosition", strict_hex},
    {"Width", strict_figure<line_width>},
    {"OffsetX", strict_figure<label_offset>},
    {"OffsetY", strict_figure<label_offset>},
    {"LabelOffsetX", strict_figure<label_offset>},
    {"LabelOffsetY", strict_figure<label_offset>},
    {"StartOffsetX", strict_figure<sector_offset>},
    {"StartOffsetY", strict_figure<sector_offset>},
    {"EndOffsetX", strict_figure<sector_offset>},
    {"EndOffsetY", strict_figure<sector_offset>},
});

void spell_attributes(pugi::xml_node element) {
  std::vector<std::string_view> seen;
  for (pugi::xml_attribute next = element.first_attribute(); !next.empty();) {
    pugi::xml_attribute attribute = std::exchange(next, next.next_attribute());
    const auto typed = std::ranges::find(typed_attributes, attribute.name(), &TypedAttribute::name);
    if (typed == typed_attributes.end()) continue;
    try {
      // Two spellings of a name have become one, and the reader took the first.
      if (std::ranges::count(seen, typed->name) > 0) throw BadLine("it is there twice");
      seen.push_back(typed->name);
      attribute = typed->spell(text::tidy_words(attribute.value())).c_str();
    } catch (const BadLine&) {
      comment_on(element, fmt::format("{}=\"{}\"", typed->name, attribute.value()));
      element.remove_attribute(attribute);
    }
  }
}

void spell_path(pugi::xml_node border) {
  const std::string written = text_of(border);
  std::string path;
  for (const std::string_view hex : split_words(written)) {
    (path += path.empty() ? "" : " ") += strict_hex(hex);
  }
  if (path != written) set_text(border, path);
}

/// Throws `BadLine` if `item` cannot be placed.
void spell_item(pugi::xml_node item, const DrawingReader& reader) {
  if (is_named(item, "Route")) {
    reader.route(item);
  } else if (is_named(item, "Label")) {
    reader.label(item);
  } else if (is_named(item, "Border") || is_named(item, "Region")) {
    reader.border(item);
    spell_path(item);
  } else if (!is_named(item, "Subsector")) {
    return;
  }
  spell_attributes(item);
}

}  // namespace

std::string strict_colour(std::string_view text) {
  const auto is_listed = [](const std::string& name) {
    return contains(colour_names, ' ' + name + ' ');
  };
  const bool in_digits = text.starts_with('#') && (text.size() == 4 || text.size() == 7) &&
                         to_upper(text).find_first_not_of("0123456789ABCDEF", 1) > text.size();
  if (text.empty() || in_digits) return std::string(text);
  std::string name = letters_of(text);
  if (is_listed(name) && name.size() == text.size()) return std::string(text);
  if (const std::size_t at = name.find("grey"); at < name.size()) name.replace(at, 4, "gray");
  if (!is_listed(name)) {
    throw BadLine(fmt::format(
        "cannot read the colour {}; write a name such as teal, or digits such as #008080",
        excerpt(text)));
  }
  return name;
}

void spell_values_strictly(pugi::xml_node sector) {
  const std::map<std::string, std::string> allegiances;
  const DrawingReader reader(sector, allegiances, [](pugi::xml_node, const std::string&) {});
  spell_attributes(sector);
  for (pugi::xml_node list : sector) {
    for (pugi::xml_node next = list.first_child(); !next.empty();) {
      const pugi::xml_node item = std::exchange(next, next.next_sibling());
      try {
        spell_item(item, reader);
      } catch (const BadLine&) {
        comment_on(item, markup_of(item));
        list.remove_child(item);
      }
    }
  }
}

}  // namespace starlane::formats
