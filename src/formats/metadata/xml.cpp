#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>

#include "formats/limits.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata/stylesheet.hpp"
#include "formats/scan.hpp"
#include "galaxy/remarks.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

// These files are often typed by hand, so names match in any letter case.

bool is_named(pugi::xml_node node, std::string_view name) { return same_code(node.name(), name); }

std::string attribute_of(pugi::xml_node node, std::string_view name) {
  for (const pugi::xml_attribute attribute : node.attributes()) {
    if (same_code(attribute.name(), name)) return text::tidy_words(attribute.value());
  }
  return {};
}

/// All the text within `node`, which comments or markup may break up.
std::string text_of(pugi::xml_node node) {
  std::string text;
  node.find_node([&](pugi::xml_node inner) {
    text += inner.value();
    return false;
  });
  std::ranges::replace(text, '\n', ' ');
  return text::tidy_words(text);
}

/// Credits hold HTML, escaped once more to fit into the XML.
std::string without_markup(std::string_view html) {
  std::string plain;
  while (!html.empty()) {
    plain += take_until(html, '<');
    if (is_any_of(letters_of(take_until(html, '>')), {"br", "p"})) plain += ' ';
  }
  pugi::xml_document entities;
  const bool parsed =
      entities.load_string(plain.c_str(), pugi::parse_default | pugi::parse_fragment);
  return parsed ? text_of(entities) : text::tidy_words(plain);
}

Hex middle_of(const std::vector<Hex>& path) {
  const auto [left, right] = std::ranges::minmax(path, {}, &Hex::x);
  const auto [top, bottom] = std::ranges::minmax(path, {}, &Hex::y);
  return {(left.x + right.x) / 2, (top.y + bottom.y) / 2};
}

class XmlReader {
 public:
  XmlReader(std::string_view text, Reading reading) : text_(text), reading_(reading) {}

  std::optional<Metadata> read() && {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    const pugi::xml_node root = document.document_element();
    const bool index = is_named(root, "Sectors");
    if (!index && !is_named(root, "Sector")) return std::nullopt;
    metadata_.format = index ? Metadata::Format::index : Metadata::Format::xml;
    metadata_.complete = index || reading_ == Reading::everything;
    if (!parsed) {
      report(Severity::error, parsed.offset,
             fmt::format("the XML is damaged: {}; mend the tag here",
                         text::fold(parsed.description())));
    }
    if (!index) read_sector(root);
    for (const pugi::xml_node child : root) {
      if (index && is_named(child, "Sector")) read_sector(child);
    }
    return std::move(metadata_);
  }

 private:
  void read_sector(pugi::xml_node node) {
    if (metadata_.sectors.size() == max_sectors) {
      throw Error(fmt::format("it lists more than the limit of {} sectors", max_sectors));
    }
    Description& description = metadata_.sectors.emplace_back();
    description.line = line_at(node.offset_debug());
    description.sector.abbreviation = attribute_of(node, "Abbreviation");
    read_position(node, description);
    for (const pugi::xml_node child : node) read_name_or_file(child, description);
    if (!metadata_.complete) return;

    std::string rules;
    for (const pugi::xml_node child : node) read_detail(child, description, rules);
    const Stylesheet styles(rules);
    // Borders are labelled with allegiances, wherever those stand in the file.
    for (const pugi::xml_node list : node) {
      for (const pugi::xml_node item : list) {
        try {
          read_map_item(item, styles, description.sector);
        } catch (const BadLine& bad) {
          report(Severity::warning, item.offset_debug(),
                 fmt::format("this {} is left out: {}", text::fold(item.name()), bad.what()));
        }
      }
    }
  }

  void read_position(pugi::xml_node node, Description& description) {
    const auto element = [&](std::string_view name) {
      return node.find_child([&](pugi::xml_node child) { return is_named(child, name); });
    };
    const std::string x_text = text_of(element("X"));
    const std::string y_text = text_of(element("Y"));
    if (x_text.empty() && y_text.empty()) return;
    const auto x = parse_integer(text::fold(x_text));
    const auto y = parse_integer(text::fold(y_text));
    if (x && y) {
      description.position = SectorPosition{*x, *y};
      return;
    }
    const pugi::xml_node wrong = element(x ? "Y" : "X");
    report(Severity::error, (wrong.empty() ? node : wrong).offset_debug(),
           fmt::format("cannot read the position X {}, Y {}; write two whole numbers",
                       excerpt(x_text), excerpt(y_text)));
  }

  static void read_name_or_file(pugi::xml_node node, Description& description) {
    if (is_named(node, "Name")) description.add_name(text_of(node));
    if (is_named(node, "Abbreviation")) description.sector.abbreviation = text_of(node);
    if (is_named(node, "DataFile")) description.data_file = text_of(node);
    if (is_named(node, "MetadataFile")) description.metadata_file = text_of(node);
  }

  void read_detail(pugi::xml_node node, Description& description, std::string& rules) {
    Sector& sector = description.sector;
    if (is_named(node, "Stylesheet")) rules += text_of(node);
    if (is_named(node, "Credits") && !text_of(node).empty()) {
      sector.credits = without_markup(text_of(node));
    }
    if (is_named(node, "DataFile") && sector.credits.empty()) {
      sector.credits = attribute_of(node, "Author");
    }
    for (const pugi::xml_node item : node) {
      if (is_named(item, "Allegiance")) {
        sector.allegiances.emplace(attribute_of(item, "Code"), text_of(item));
      } else if (is_named(item, "Subsector") &&
                 !description.name_subsector(attribute_of(item, "Index"), text_of(item))) {
        report(Severity::warning, item.offset_debug(),
               "this subsector is left out: its Index must be a letter from A to P");
      }
    }
  }

  static void read_map_item(pugi::xml_node item, const Stylesheet& styles, Sector& sector) {
    if (is_named(item, "Route")) {
      ChartedRoute route{route_end(item, "Start"), route_end(item, "End"),
                         attribute_of(item, "Allegiance"), attribute_of(item, "Type"),
                         attribute_of(item, "Color")};
      if (route.colour.empty()) {
        route.colour =
            styles.colour("route", route.allegiance.empty() ? route.type : route.allegiance);
      }
      sector.routes.push_back(std::move(route));
    } else if (is_named(item, "Border")) {
      sector.borders.push_back(read_border(item, styles, sector));
    } else if (is_named(item, "Label")) {
      sector.labels.push_back(
          {map_hex(attribute_of(item, "Hex")), text_of(item), attribute_of(item, "Color")});
    }
  }

  static Hex route_end(pugi::xml_node route, const std::string& end) {
    const auto offset = [&](const char* axis) {
      const std::string text = attribute_of(route, end + axis);
      return text.empty() ? 0 : sector_offset(text);
    };
    return placed(map_hex(attribute_of(route, end)), {offset("OffsetX"), offset("OffsetY")});
  }

  static Border read_border(pugi::xml_node item, const Stylesheet& styles, const Sector& sector) {
    const std::string path = text_of(item);
    Border border{.path = border_path(split_words(path)),
                  .allegiance = attribute_of(item, "Allegiance"),
                  .colour = attribute_of(item, "Color")};
    if (border.colour.empty()) border.colour = styles.colour("border", border.allegiance);
    if (is_any_of(attribute_of(item, "ShowLabel"), {"false", "0"})) return border;
    border.label = attribute_of(item, "Label");
    const auto polity = sector.allegiances.find(border.allegiance);
    if (border.label.empty() && polity != sector.allegiances.end()) border.label = polity->second;
    if (border.label.empty()) return border;
    const std::string position = attribute_of(item, "LabelPosition");
    border.label_hex = position.empty() ? middle_of(border.path) : map_hex(position);
    return border;
  }

  /// Counts on from the last place asked for, which is nearly always close by.
  int line_at(std::ptrdiff_t offset) {
    const auto place = std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(text_));
    const auto breaks =
        static_cast<int>(std::count(text_.begin() + std::min(place, counted_to_),
                                    text_.begin() + std::max(place, counted_to_), '\n'));
    line_ += place > counted_to_ ? breaks : -breaks;
    counted_to_ = place;
    return line_;
  }

  void report(Severity severity, std::ptrdiff_t offset, std::string message) {
    add_fault(metadata_.faults, {severity, line_at(offset), std::move(message)});
  }

  std::string_view text_;
  Reading reading_;
  Metadata metadata_;
  std::ptrdiff_t counted_to_ = 0;
  int line_ = 1;
};

}  // namespace

std::optional<Metadata> read_xml_metadata(std::string_view text, Reading reading) {
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string_view::npos) return std::nullopt;
  // A browser shows such a sentence above the XML, and it is copied along.
  if (text[start] != '<' && !text.substr(start).starts_with("This XML file")) return std::nullopt;
  return XmlReader(text, reading).read();
}

}  // namespace starlane::formats
