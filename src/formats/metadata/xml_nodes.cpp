#include "formats/metadata/xml_nodes.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "formats/scan.hpp"
#include "galaxy/remarks.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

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

}  // namespace

bool is_named(pugi::xml_node node, std::string_view name) { return same_code(node.name(), name); }

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return is_named(child, name); });
}

pugi::xml_attribute attribute_named(pugi::xml_node element, std::string_view name) {
  return element.find_attribute(
      [&](pugi::xml_attribute attribute) { return same_code(attribute.name(), name); });
}

pugi::xml_node ensure_child(pugi::xml_node parent, const char* name) {
  const pugi::xml_node child = child_named(parent, name);
  return child.empty() ? parent.append_child(name) : child;
}

std::string attribute_of(pugi::xml_node element, std::string_view name) {
  const pugi::xml_attribute attribute = attribute_named(element, name);
  return attribute.empty() ? std::string() : text::tidy_words(attribute.value());
}

std::string raw_text_of(pugi::xml_node node) {
  std::string text;
  node.find_node([&](pugi::xml_node inner) {
    if (inner.type() != pugi::node_comment) text += inner.value();
    return false;
  });
  return text;
}

std::string text_of(pugi::xml_node node) {
  std::string text = raw_text_of(node);
  std::ranges::replace(text, '\n', ' ');
  return text::tidy_words(text);
}

void set_text(pugi::xml_node element, const std::string& text) {
  element.remove_children();
  element.text() = text.c_str();
}

void add_attribute(pugi::xml_node element, const std::string& name, const std::string& value) {
  if (!value.empty()) element.append_attribute(name.c_str()) = value.c_str();
}

void comment_on(pugi::xml_node node, const std::string& left_out) {
  node.parent()
      .insert_child_before(pugi::node_comment, node)
      .set_value((" Left out: " + left_out + ' ').c_str());
}

std::string markup_of(pugi::xml_node node) {
  std::ostringstream text;
  node.print(text, "", pugi::format_raw, pugi::encoding_utf8);
  return std::move(text).str();
}

std::string credits_of(pugi::xml_node sector) {
  std::string credits;
  for (const pugi::xml_node child : sector) {
    if (is_named(child, "Credits")) {
      if (const std::string html = text_of(child); !html.empty()) credits = without_markup(html);
    } else if (is_named(child, "DataFile") && credits.empty()) {
      credits = attribute_of(child, "Author");
    }
  }
  return credits;
}

}  // namespace starlane::formats
