#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

/// Steps on XML that the readers and the writer share. Metadata is often typed by hand, so names
/// match in any letter case.
namespace starlane::formats {

bool is_named(pugi::xml_node node, std::string_view name);

/// Each gives the first of that name, or an empty one.
pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);
pugi::xml_attribute attribute_named(pugi::xml_node element, std::string_view name);

/// The first child of that name, which is added if there is none.
pugi::xml_node ensure_child(pugi::xml_node parent, const char* name);

std::string attribute_of(pugi::xml_node element, std::string_view name);

/// All the text within `node`, which comments or markup may break up, as it was written.
std::string raw_text_of(pugi::xml_node node);

/// The same as one line, with single spaces.
std::string text_of(pugi::xml_node node);

/// Replaces all that is within `element`.
void set_text(pugi::xml_node element, const std::string& text);

/// Does nothing if `value` is empty.
void add_attribute(pugi::xml_node element, const std::string& name, const std::string& value);

/// Puts a comment before `node` that tells what was left out there.
void comment_on(pugi::xml_node node, const std::string& left_out);

/// `node` as XML, with no white space added.
std::string markup_of(pugi::xml_node node);

/// The plain text of a `<Sector>`'s credits, or else the author of its worlds.
std::string credits_of(pugi::xml_node sector);

}  // namespace starlane::formats
