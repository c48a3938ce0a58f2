#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>

#include "formats/limits.hpp"
#include "formats/metadata/code_fence.hpp"
#include "formats/metadata/drawing_reader.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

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
      throw Error(ErrorKind::limit,
                  fmt::format("it lists more than the limit of {} sectors", max_sectors));
    }
    Description& description = metadata_.sectors.emplace_back();
    description.line = line_at(node.offset_debug());
    description.sector.abbreviation = attribute_of(node, "Abbreviation");
    read_position(node, description);
    for (const pugi::xml_node child : node) read_name_or_file(child, description);
    if (!metadata_.complete) return;

    Sector& sector = description.sector;
    const bool whole_file = metadata_.format != Metadata::Format::index;
    sector.original.documents.push_back(whole_file ? std::string(text_) : markup_of(node));
    sector.credits = credits_of(node);
    for (const pugi::xml_node list : node) {
      for (const pugi::xml_node item : list) read_naming(item, description);
    }
    // Borders are labelled with allegiances, wherever those stand in the file.
    read_drawings(node, sector);
  }

  void read_position(pugi::xml_node node, Description& description) {
    const std::string x_text = text_of(child_named(node, "X"));
    const std::string y_text = text_of(child_named(node, "Y"));
    if (x_text.empty() && y_text.empty()) return;
    const auto x = parse_integer(text::fold(x_text));
    const auto y = parse_integer(text::fold(y_text));
    if (x && y) {
      description.position = SectorPosition{*x, *y};
      return;
    }
    const pugi::xml_node wrong = child_named(node, x ? "Y" : "X");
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

  void read_naming(pugi::xml_node item, Description& description) {
    if (is_named(item, "Allegiance")) {
      description.sector.allegiances.emplace(attribute_of(item, "Code"), text_of(item));
    } else if (is_named(item, "Subsector") &&
               !description.name_subsector(attribute_of(item, "Index"), text_of(item))) {
      report(Severity::warning, item.offset_debug(),
             "this subsector is left out: its Index must be a letter from A to P");
    }
  }

  void read_drawings(pugi::xml_node node, Sector& sector) {
    const DrawingReader reader(node, sector.allegiances,
                               [this](pugi::xml_node item, std::string message) {
                                 report(Severity::warning, item.offset_debug(), std::move(message));
                               });
    for (const pugi::xml_node list : node) {
      for (const pugi::xml_node item : list) {
        try {
          if (is_named(item, "Route")) sector.routes.push_back(reader.route(item));
          if (is_named(item, "Border")) sector.borders.push_back(reader.border(item));
          if (is_named(item, "Region")) sector.regions.push_back(reader.border(item));
          if (is_named(item, "Label")) sector.labels.push_back(reader.label(item));
        } catch (const BadLine& bad) {
          report(Severity::warning, item.offset_debug(),
                 fmt::format("this {} is left out: {}", text::fold(item.name()), bad.what()));
        }
      }
    }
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
    add_diagnostic(metadata_.diagnostics, {severity, line_at(offset), std::move(message)});
  }

  std::string_view text_;
  Reading reading_;
  Metadata metadata_;
  std::ptrdiff_t counted_to_ = 0;
  int line_ = 1;
};

}  // namespace

std::optional<Metadata> read_xml_metadata(std::string_view text, Reading reading) {
  text = inside_code_fence(text);
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string_view::npos) return std::nullopt;
  // A browser shows such a sentence above the XML, and it is copied along.
  if (text[start] != '<' && !text.substr(start).starts_with("This XML file")) return std::nullopt;
  return XmlReader(text, reading).read();
}

}  // namespace starlane::formats
