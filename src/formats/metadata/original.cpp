#include "formats/metadata/original.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <span>
#include <string>
#include <utility>

#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

/// The levels below a `<Sector>` that have a meaning.
constexpr int lists_and_their_items = 2;

constexpr std::array known_elements{
    "Sector",      "Name",       "X",       "Y",      "Credits",    "DataFile", "Product",
    "Subsectors",  "Subsector",  "Borders", "Border", "Regions",    "Region",   "Routes",
    "Allegiances", "Allegiance", "Route",   "Labels", "Stylesheet", "Label"};

constexpr std::array known_attributes{
    "Abbreviation", "Index",        "Code",  "Allegiance", "Type",       "Color",
    "Style",        "Width",        "Start", "End",        "EndOffsetX", "EndOffsetY",
    "StartOffsetX", "StartOffsetY", "Label", "ShowLabel",  "WrapLabel",  "LabelPosition",
    "LabelOffsetX", "LabelOffsetY", "Hex",   "Size",       "Wrap",       "OffsetX",
    "OffsetY",      "Selected"};

/// `named` is an element or an attribute.
void respell(auto named, std::span<const char* const> known) {
  const auto spelling = std::ranges::find_if(
      known, [&](const char* name) { return is_any_of(named.name(), {name}); });
  if (spelling != known.end()) named.set_name(*spelling);
}

/// Leaves alone what is within an element that is not known.
void respell_element(pugi::xml_node element, int levels_below) {
  if (std::ranges::none_of(known_elements, [&](auto name) { return is_named(element, name); })) {
    return;
  }
  respell(element, known_elements);
  for (const pugi::xml_attribute attribute : element.attributes()) {
    respell(attribute, known_attributes);
  }
  if (levels_below == 0) return;
  for (const pugi::xml_node child : element) respell_element(child, levels_below - 1);
}

pugi::xml_node parse_original(const std::string& text, pugi::xml_document& document) {
  document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_comments,
                       pugi::encoding_utf8);
  const pugi::xml_node root = document.document_element();
  // The parser lets a second root pass, which nobody reads and XML does not allow.
  for (pugi::xml_node next = root.next_sibling(); !next.empty();) {
    const pugi::xml_node node = std::exchange(next, next.next_sibling());
    if (node.type() == pugi::node_element) document.remove_child(node);
  }
  respell_element(root, lists_and_their_items);
  return root;
}

void add_missing_attributes(pugi::xml_node element, pugi::xml_node lesser) {
  for (const pugi::xml_attribute attribute : lesser.attributes()) {
    if (attribute_named(element, attribute.name()).empty()) element.append_copy(attribute);
  }
}

bool holds_elements(pugi::xml_node node) {
  return !node.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; })
              .empty();
}

/// The child of `parent` that says what `other` does; none if there may be many of its kind.
pugi::xml_node counterpart(pugi::xml_node parent, pugi::xml_node other) {
  const auto with_same = [&](const auto& key_of) {
    return parent.find_child([&](pugi::xml_node child) {
      return is_named(child, other.name()) && key_of(child) == key_of(other);
    });
  };
  if (is_named(other, "Name")) return with_same(text_of);
  if (is_named(other, "Subsector")) {
    return with_same([](pugi::xml_node node) { return to_upper(attribute_of(node, "Index")); });
  }
  if (is_named(other, "Allegiance")) {
    return with_same([](pugi::xml_node node) { return attribute_of(node, "Code"); });
  }
  const bool single =
      is_any_of(other.name(), {"X", "Y", "Credits", "DataFile", "Subsectors", "Allegiances",
                               "Borders", "Regions", "Routes", "Labels", "Stylesheet"});
  return single ? child_named(parent, other.name()) : pugi::xml_node();
}

/// For a `<Sector>` and what is in it, down to the items of its lists.
void merge_element(pugi::xml_node element, pugi::xml_node lesser, int levels_below) {
  add_missing_attributes(element, lesser);
  if (is_named(element, "Stylesheet")) {
    // The later rule stands, so the lesser's go first.
    set_text(element, raw_text_of(lesser) + '\n' + raw_text_of(element));
  } else if (levels_below == 0 || !holds_elements(lesser)) {
    if (!holds_elements(element) && text_of(element).empty())
      set_text(element, raw_text_of(lesser));
  } else {
    for (const pugi::xml_node child : lesser) {
      const pugi::xml_node same = counterpart(element, child);
      if (same.empty()) {
        element.append_copy(child);
      } else {
        merge_element(same, child, levels_below - 1);
      }
    }
  }
}

}  // namespace

pugi::xml_node merge_originals(const OriginalMetadata& original, pugi::xml_document& document) {
  assert(document.first_child().empty());
  pugi::xml_node root;
  for (const std::string& text : original.documents) {
    if (root.empty()) {
      root = parse_original(text, document);
      continue;
    }
    pugi::xml_document lesser;
    merge_element(root, parse_original(text, lesser), lists_and_their_items);
    // What that file says is here now, and would be drawn twice if it were read again.
    root.remove_child(child_named(root, "MetadataFile"));
  }
  return root.empty() ? document.append_child("Sector") : root;
}

}  // namespace starlane::formats
