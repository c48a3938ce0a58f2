#include "formats/metadata/json_writer.hpp"

#include <array>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <string_view>

#include "formats/line_diagnostic.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/metadata_writer.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// An element of which a sector has many.
struct ItemKind {
  const char* element;
  const char* text_key;  ///< The member that holds its text; null if it has none.
  bool is_in_a_list;     ///< Otherwise it stands in the `<Sector>` itself.
};

constexpr auto item_kinds = std::to_array<ItemKind>({{"Name", "Text", false},
                                                     {"Product", nullptr, false},
                                                     {"Subsector", "Name", true},
                                                     {"Allegiance", "Name", true},
                                                     {"Label", "Text", true},
                                                     {"Border", "Path", true},
                                                     {"Region", "Path", true},
                                                     {"Route", nullptr, true}});

OrderedJson attributes_as_json(pugi::xml_node element) {
  OrderedJson object = OrderedJson::object();
  for (const pugi::xml_attribute attribute : element.attributes()) {
    const std::string_view name = attribute.name();
    OrderedJson& value = object[attribute.name()] = attribute.value();
    if (is_any_of(name, {"Selected", "Wrap", "WrapLabel", "ShowLabel"})) {
      value = attribute.as_bool();
    } else if (name == "Width" || contains(name, "Offset")) {
      const double number = attribute.as_double();
      value = number == attribute.as_int() ? OrderedJson(attribute.as_int()) : OrderedJson(number);
    } else if (name.starts_with("xmlns") || contains(name, ':')) {
      object.erase(attribute.name());
    }
  }
  return object;
}

/// Traveller Map gives every border one, and clients count on it.
std::string usual_label_position(const std::string& path) try {
  const Hex middle = middle_of(border_path(split_words(path)));
  const Hex before_first = to_hex({}, {0, 0});
  return to_string(LocalHex{middle.x - before_first.x, middle.y - before_first.y});
} catch (const BadLine&) {
  return "0000";
}

OrderedJson item_as_json(pugi::xml_node element, const ItemKind& kind) {
  OrderedJson item = attributes_as_json(element);
  // A label's line breaks are its author's.
  if (kind.text_key != nullptr)
    item[kind.text_key] = is_named(element, "Label") ? raw_text_of(element) : text_of(element);
  if (const std::string index = attribute_of(element, "Index"); !index.empty())
    item["IndexNumber"] = index.front() - 'A';
  if (item.contains("Path") && !item.contains("LabelPosition"))
    item["LabelPosition"] = usual_label_position(text_of(element));
  return item;
}

}  // namespace

std::string metadata_json(const Sector& sector) {
  pugi::xml_document document;
  document.load_string(valid_metadata_xml(sector).c_str());
  const pugi::xml_node root = document.document_element();
  OrderedJson json = attributes_as_json(root);
  json["X"] = sector.position.x;
  json["Y"] = sector.position.y;
  json["DataFile"] = attributes_as_json(root.child("DataFile"));
  json["Tags"] = attribute_of(root, "Tags");
  json["Credits"] = OrderedJson::array();
  if (const pugi::xml_node credits = root.child("Credits"))
    json["Credits"].push_back(text_of(credits));
  if (const pugi::xml_node rules = root.child("Stylesheet"))
    json["Stylesheet"] = raw_text_of(rules);
  for (const ItemKind& kind : item_kinds) {
    const std::string plural = std::string(kind.element) + 's';
    OrderedJson& items = json[plural] = OrderedJson::array();
    const auto add_those_in = [&](pugi::xml_node parent) {
      for (const pugi::xml_node element : parent.children(kind.element))
        items.push_back(item_as_json(element, kind));
    };
    if (!kind.is_in_a_list) add_those_in(root);
    for (const pugi::xml_node list : root.children(plural.c_str())) add_those_in(list);
  }
  return json.dump(-1, ' ', false, OrderedJson::error_handler_t::replace) + '\n';
}

}  // namespace starlane::formats
