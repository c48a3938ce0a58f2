#include "formats/metadata_writer.hpp"

#include <algorithm>
#include <cstddef>
#include <list>
#include <map>
#include <pugixml.hpp>
#include <sstream>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "formats/description.hpp"
#include "formats/line_diagnostic.hpp"
#include "formats/metadata/drawing_reader.hpp"
#include "formats/metadata/drawing_writer.hpp"
#include "formats/metadata/original.hpp"
#include "formats/metadata/schema.hpp"
#include "formats/metadata/strict_values.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// Those that the reader takes: in any of the sector's lists.
std::vector<pugi::xml_node> items_named(pugi::xml_node root, std::string_view name) {
  std::vector<pugi::xml_node> items;
  for (const pugi::xml_node list : root) {
    for (const pugi::xml_node item : list) {
      if (is_named(item, name)) items.push_back(item);
    }
  }
  return items;
}

pugi::xml_node append_item(pugi::xml_node root, const std::string& name) {
  return ensure_child(root, (name + 's').c_str()).append_child(name.c_str());
}

void update_text(pugi::xml_node element, const std::string& text) {
  if (text_of(element) != text) set_text(element, text);
}

/// The first name in the file is the sector's own.
void update_names(pugi::xml_node root, const Sector& sector) {
  const auto element_for = [&](const std::string& name) {
    return root.find_child(
        [&](pugi::xml_node child) { return is_named(child, "Name") && text_of(child) == name; });
  };
  if (sector.filed_names && sector.filed_names->name != sector.name)
    root.remove_child(element_for(sector.filed_names->name));
  pugi::xml_node last = element_for(sector.name);
  if (last.empty()) {
    last = root.prepend_child("Name");
    set_text(last, sector.name);
  } else if (last != child_named(root, "Name")) {
    root.prepend_move(last);
  }
  for (const std::string& name : sector.other_names) {
    const pugi::xml_node known = element_for(name);
    last = known.empty() ? root.insert_child_after("Name", last) : known;
    update_text(last, name);
  }
}

void update_abbreviation(pugi::xml_node root, const std::string& abbreviation) {
  if (const pugi::xml_node element = child_named(root, "Abbreviation")) {
    update_text(element, abbreviation);
  } else if (attribute_of(root, "Abbreviation") != abbreviation) {
    root.remove_attribute("Abbreviation");
    add_attribute(root, "Abbreviation", abbreviation);
  }
}

void update_credits(pugi::xml_node root, const std::string& credits) {
  if (credits_of(root) == credits) return;
  std::string html;
  for (const char c : credits) {
    if (c == '&' || c == '<') {
      html += c == '&' ? "&amp;" : "&lt;";
    } else {
      html += c;
    }
  }
  set_text(ensure_child(root, "Credits"), html);
}

/// For subsectors and allegiances: `names` by the value of the attribute `key`.
void update_namings(pugi::xml_node root, const std::string& kind, const std::string& key,
                    const std::map<std::string, std::string>& names) {
  std::map<std::string, pugi::xml_node> written;
  for (const pugi::xml_node item : items_named(root, kind)) {
    // As in the reader, the last of an index stands, and the first of a code.
    if (key == "Index") {
      written[to_upper(attribute_of(item, key))] = item;
    } else {
      written.emplace(attribute_of(item, key), item);
    }
  }
  for (const auto& [value, name] : names) {
    pugi::xml_node& item = written[value];
    if (item.empty()) {
      item = append_item(root, kind);
      add_attribute(item, key, value);
    }
    update_text(item, name);
  }
}

std::map<std::string, std::string> named_subsectors(const Sector& sector) {
  std::map<std::string, std::string> names;
  char index = 'A';
  for (const std::string& name : sector.subsector_names) {
    if (!name.empty()) names[{index}] = name;
    ++index;
  }
  return names;
}

/// Elements, each with what it says.
template <class Item>
using Elements = std::list<std::pair<Item, pugi::xml_node>>;

/// The first of the `elements` whose item passes `test`, which is taken off the list; or none.
template <class Item>
pugi::xml_node take_element(Elements<Item>& elements, const auto& test) {
  const auto match = std::ranges::find_if(elements, test, &std::pair<Item, pugi::xml_node>::first);
  if (match == elements.end()) return {};
  const pugi::xml_node element = match->second;
  elements.erase(match);
  return element;
}

/// Whether `old` says `border` but for its shape, and shares a hex with it.
bool has_moved_to(const Border& old, const Border& border) {
  Border moved = old;
  moved.path = border.path;
  moved.label_hex = border.label_hex;
  return moved == border && std::ranges::find_first_of(border.path, old.path) != border.path.end();
}

bool lies_as(const Border& old, const Border& border) {
  return old.allegiance == border.allegiance && old.path == border.path;
}
bool lies_as(const ChartedRoute& old, const ChartedRoute& route) {
  return old.from == route.from && old.to == route.to;
}
bool lies_as(const MapLabel& old, const MapLabel& label) { return old.hex == label.hex; }

/// Makes the element that `item` was edited from say it, and so keeps the attributes that only its
/// authors know. Gives none if there is no such element.
template <class Item>
pugi::xml_node reuse_element(Elements<Item>& elements, const Item& item,
                             const DrawingWriter& writer) {
  if constexpr (std::is_same_v<Item, Border>) {
    const auto has_moved = [&](const Border& old) { return has_moved_to(old, item); };
    if (const pugi::xml_node element = take_element(elements, has_moved)) {
      DrawingWriter::reshape(item, element);
      return element;
    }
  }
  const pugi::xml_node element =
      take_element(elements, [&](const Item& old) { return lies_as(old, item); });
  if (!element.empty()) {
    DrawingWriter::clear(element);
    writer.write(item, element);
  }
  return element;
}

/// Leaves the elements of the kind that say one of `items`, removes the others, and adds the items
/// that none says. An element that cannot be read is left alone.
template <class Item>
void update_drawings(pugi::xml_node root, const std::string& kind, const std::vector<Item>& items,
                     const DrawingReader& reader,
                     Item (DrawingReader::*read)(pugi::xml_node) const) {
  // In file order, which is nearly always that of `items`, so that a search ends at once.
  Elements<Item> unmatched;
  for (const pugi::xml_node element : items_named(root, kind)) {
    try {
      unmatched.emplace_back((reader.*read)(element), element);
    } catch (const BadLine&) {
      continue;
    }
  }
  std::vector<pugi::xml_node> elements;
  elements.reserve(items.size());
  for (const Item& item : items)
    elements.push_back(take_element(unmatched, [&](const Item& said) { return said == item; }));
  const DrawingWriter writer(reader.stylesheet());
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (elements[i].empty()) elements[i] = reuse_element(unmatched, items[i], writer);
    if (!elements[i].empty()) continue;
    elements[i] = i == 0
                      ? ensure_child(root, (kind + 's').c_str()).prepend_child(kind.c_str())
                      : elements[i - 1].parent().insert_child_after(kind.c_str(), elements[i - 1]);
    writer.write(items[i], elements[i]);
  }
  for (const auto& [item, element] : unmatched) element.parent().remove_child(element);
}

/// XML has no way to write control characters, not even as references.
class ControlBlanker : public pugi::xml_tree_walker {
 public:
  bool for_each(pugi::xml_node& node) override {
    blank(node);
    for (const pugi::xml_attribute attribute : node.attributes()) blank(attribute);
    deepest = std::max(deepest, depth());
    return true;
  }

  int deepest = 0;

 private:
  static void blank(auto holder) {
    const auto is_control = [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; };
    std::string_view value = holder.value();
    if (std::ranges::none_of(value, is_control)) return;
    // As the reader sees it.
    std::string tidied = text::tidy(take_until(value, '\n'));
    while (!value.empty()) tidied += '\n' + text::tidy(take_until(value, '\n'));
    holder.set_value(tidied.c_str());
  }
};

std::string saved(pugi::xml_document& document) {
  ControlBlanker blanker;
  document.traverse(blanker);
  // Indentation grows with the square of the depth.
  constexpr int deepest_indented = 20;
  std::ostringstream text;
  document.save(text, blanker.deepest <= deepest_indented ? "  " : "", pugi::format_default,
                pugi::encoding_utf8);
  return std::move(text).str();
}

/// The files that the original named are not those beside this one.
void update_file_names(pugi::xml_node root, const std::string& list_file) {
  while (root.remove_child(child_named(root, "MetadataFile"))) {
  }
  for (pugi::xml_node child : root) {
    if (!is_named(child, "DataFile")) continue;
    // Traveller Map tells the format by the content if it is not stated.
    child.remove_attribute(attribute_named(child, "Type"));
    if (!text_of(child).empty()) set_text(child, list_file);
  }
}

/// Fills the empty `document`, and returns its root.
pugi::xml_node write_sector(const Sector& sector, pugi::xml_document& document) {
  const pugi::xml_node root = merge_originals(sector.original, document);
  update_abbreviation(root, sector.abbreviation);
  update_names(root, sector);
  update_credits(root, sector.credits);
  update_text(ensure_child(root, "X"), std::to_string(sector.position.x));
  update_text(ensure_child(root, "Y"), std::to_string(sector.position.y));
  update_namings(root, "Subsector", "Index", named_subsectors(sector));
  update_namings(root, "Allegiance", "Code", sector.allegiances);

  const Sector at_origin = placed(sector, {-sector.position.x, -sector.position.y});
  // What is wrong in the originals was told when they were loaded.
  const DrawingReader reader(root, sector.allegiances, [](pugi::xml_node, const std::string&) {});
  update_drawings(root, "Border", at_origin.borders, reader, &DrawingReader::border);
  update_drawings(root, "Region", at_origin.regions, reader, &DrawingReader::border);
  update_drawings(root, "Route", at_origin.routes, reader, &DrawingReader::route);
  update_drawings(root, "Label", at_origin.labels, reader, &DrawingReader::label);
  spell_values_strictly(root);
  return root;
}

}  // namespace

std::string metadata_xml(const Sector& sector) {
  pugi::xml_document document;
  write_sector(sector, document);
  return saved(document);
}

std::string valid_metadata_xml(const Sector& sector, const std::string& list_file) {
  pugi::xml_document document;
  const pugi::xml_node root = write_sector(sector, document);
  update_file_names(root, list_file);
  fit_to_schema(root);
  return saved(document);
}

}  // namespace starlane::formats
