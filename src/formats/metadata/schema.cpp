#include "formats/metadata/schema.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

enum class Holds { nothing, text, items };

/// What the schema says of one element. Names are separated by spaces.
struct ElementRule {
  std::string_view name;
  Holds holds;
  std::string_view required_attributes{};
  std::string_view other_attributes{};
  bool is_credited = true;  ///< It may have the `credit_attributes` too.
};

constexpr std::string_view credit_attributes = "Source Author Publisher Ref Milieu Note";

constexpr ElementRule sector_rule{"Sector", Holds::items, "", "Selected Abbreviation Label Tags",
                                  false};

constexpr auto sector_children = std::to_array<ElementRule>({
    {"X", Holds::text, "", "", false},
    {"Y", Holds::text, "", "", false},
    {"Name", Holds::text, "", "Lang"},
    {"Product", Holds::nothing, "Publisher Title", "Author Ref", false},
    {"Credits", Holds::text, "", "", false},
    {"DataFile", Holds::text},
    {"Stylesheet", Holds::text, "", "", false},
    {"Subsectors", Holds::items},
    {"Allegiances", Holds::items},
    {"Borders", Holds::items},
    {"Regions", Holds::items},
    {"Routes", Holds::items},
    {"Labels", Holds::items},
});

/// Each belongs in the list of its name with an "s".
constexpr auto list_items = std::to_array<ElementRule>({
    {"Subsector", Holds::text, "Index", "Lang"},
    {"Allegiance", Holds::text, "Code", "Base"},
    {"Border", Holds::text, "",
     "Allegiance Color Style Label ShowLabel WrapLabel LabelPosition LabelOffsetX LabelOffsetY"},
    {"Region", Holds::text, "",
     "Allegiance Color Label ShowLabel WrapLabel LabelPosition LabelOffsetX LabelOffsetY"},
    {"Route", Holds::nothing, "Start End",
     "StartOffsetX StartOffsetY EndOffsetX EndOffsetY Allegiance Type Color Width Style"},
    {"Label", Holds::text, "Hex Color", "Allegiance Size Wrap OffsetX OffsetY"},
});

const ElementRule* rule_for(pugi::xml_node node, const auto& rules) {
  const auto rule = std::ranges::find_if(
      rules, [&](const ElementRule& each) { return is_named(node, each.name); });
  return rule == rules.end() ? nullptr : &*rule;
}

/// A copy, so that they may be moved or removed.
std::vector<pugi::xml_node> children_but_comments(pugi::xml_node parent) {
  std::vector<pugi::xml_node> children;
  for (const pugi::xml_node child : parent) {
    if (child.type() != pugi::node_comment) children.push_back(child);
  }
  return children;
}

void turn_into_comment(pugi::xml_node node) {
  comment_on(node, markup_of(node));
  node.parent().remove_child(node);
}

/// The schema's spelling of an attribute's name; empty if the element may not have it.
std::string allowed_name(std::string_view name, const ElementRule& rule) {
  for (std::string_view names : {rule.required_attributes, rule.other_attributes,
                                 rule.is_credited ? credit_attributes : std::string_view()}) {
    while (!names.empty()) {
      const std::string_view allowed = take_until(names, ' ');
      if (is_any_of(name, {allowed})) return std::string(allowed);
    }
  }
  return {};
}

bool is_web_address(std::string_view text) {
  const auto is_hex_digit = [](char c) { return is_digit(c) || contains("ABCDEF", to_upper(c)); };
  for (std::size_t at = text.find('%'); at < text.size(); at = text.find('%', at + 1)) {
    if (std::ranges::count_if(text.substr(at + 1, 2), is_hex_digit) < 2) return false;
  }
  const std::size_t colon = text.find_first_of(":/?#");
  const bool has_scheme = colon < text.size() && text[colon] == ':';
  const std::string_view scheme = has_scheme ? text.substr(0, colon) : "http";
  return !scheme.empty() && std::ranges::all_of(scheme, is_letter) &&
         std::ranges::count(text, '#') <= 1 && text.find_first_of("[]") == std::string_view::npos;
}

/// For the values that `spell_values_strictly` leaves alone.
bool has_its_type(std::string_view name, std::string_view value) {
  const auto fits_a_tag = [](char c) { return is_alphanumeric(c) || contains(" .-_:", c); };
  if (name == "Tags") return !trim(value).empty() && std::ranges::all_of(value, fits_a_tag);
  return name != "Ref" || is_web_address(value);
}

void fit_attributes(pugi::xml_node element, const ElementRule& rule) {
  std::set<std::string> seen;
  const std::vector<pugi::xml_attribute> all(element.attributes_begin(), element.attributes_end());
  for (pugi::xml_attribute attribute : all) {
    if (std::string_view(attribute.name()).starts_with("xmlns:")) continue;
    const std::string name = allowed_name(attribute.name(), rule);
    if (!name.empty() && has_its_type(name, attribute.value()) && seen.insert(name).second) {
      attribute.set_name(name.c_str());
    } else {
      comment_on(element, fmt::format("{}=\"{}\"", attribute.name(), attribute.value()));
      element.remove_attribute(attribute);
    }
  }
  if (rule.name == "Label" && !seen.contains("Color")) {
    add_attribute(element, "Color", stock_label_colour);
    if (!seen.contains("Note")) add_attribute(element, "Note", stock_colour_note);
  }
  for (std::string_view names = rule.required_attributes; !names.empty();) {
    const std::string name(take_until(names, ' '));
    if (element.attribute(name.c_str()).empty()) element.append_attribute(name.c_str()) = "";
  }
}

/// All but the items of a list.
void fit_element(pugi::xml_node element, const ElementRule& rule) {
  element.set_name(std::string(rule.name).c_str());
  fit_attributes(element, rule);
  if (rule.holds == Holds::items) return;
  const std::vector<pugi::xml_node> children = children_but_comments(element);
  if (rule.holds == Holds::nothing) {
    for (const pugi::xml_node child : children) comment_on(element, markup_of(child));
    element.remove_children();
  } else if (std::ranges::count(children, pugi::node_element, &pugi::xml_node::type) > 0) {
    set_text(element, raw_text_of(element));
  }
}

/// The reader takes an item in any list, and the schema only in its own.
void move_items_to_their_lists(pugi::xml_node sector) {
  for (const pugi::xml_node list : children_but_comments(sector)) {
    for (const pugi::xml_node item : children_but_comments(list)) {
      const ElementRule* rule = rule_for(item, list_items);
      const std::string own_list = rule == nullptr ? "" : std::string(rule->name) + 's';
      if (rule != nullptr && !is_named(list, own_list))
        ensure_child(sector, own_list.c_str()).append_move(item);
    }
  }
}

void fit_items(pugi::xml_node list) {
  std::set<std::string> indexes;
  // Of two subsectors with one letter, the last stands.
  std::vector<pugi::xml_node> items = children_but_comments(list);
  std::ranges::reverse(items);
  const auto is_fresh_letter = [&](const std::string& index) {
    return index.size() == 1 && index >= "A" && index <= "P" && indexes.insert(index).second;
  };
  for (const pugi::xml_node item : items) {
    const ElementRule* rule = rule_for(item, list_items);
    if (rule == nullptr ||
        (rule->name == "Subsector" && !is_fresh_letter(attribute_of(item, "Index")))) {
      turn_into_comment(item);
    } else {
      fit_element(item, *rule);
    }
  }
}

bool is_faulty_coordinate(pugi::xml_node node) {
  return (is_named(node, "X") || is_named(node, "Y")) && !parse_integer(text_of(node));
}

}  // namespace

void fit_to_schema(pugi::xml_node sector) {
  if (const pugi::xml_node abbreviation = child_named(sector, "Abbreviation")) {
    sector.remove_attribute("Abbreviation");
    add_attribute(sector, "Abbreviation", text_of(abbreviation));
    sector.remove_child(abbreviation);
  }
  fit_element(sector, sector_rule);
  move_items_to_their_lists(sector);
  for (const pugi::xml_node child : children_but_comments(sector)) {
    const ElementRule* rule = rule_for(child, sector_children);
    if (rule == nullptr || is_faulty_coordinate(child)) {
      turn_into_comment(child);
      continue;
    }
    fit_element(child, *rule);
    if (rule->holds == Holds::items) fit_items(child);
  }
}

}  // namespace starlane::formats
