#include "formats/metadata/sources.hpp"

#include <array>
#include <initializer_list>
#include <pugixml.hpp>
#include <span>
#include <utility>

#include "formats/metadata/original.hpp"
#include "formats/metadata/xml_nodes.hpp"

namespace starlane::formats {
namespace {

constexpr std::array source_attributes{"Author", "Source", "Publisher", "Copyright",
                                       "Ref",    "Title",  "Milieu"};

void note_sources(pugi::xml_node element, SectorSources::Attributes& noted) {
  for (const char* name : source_attributes) {
    if (std::string value = attribute_of(element, name); !value.empty())
      noted[name] = std::move(value);
  }
}

void copy_attributes(pugi::xml_node from, std::span<const char* const> names, pugi::xml_node to) {
  for (const char* name : names) add_attribute(to, name, attribute_of(from, name));
}

}  // namespace

SectorSources sources_of(const Sector& sector) {
  pugi::xml_document document;
  const pugi::xml_node root = merge_originals(sector.original, document);
  SectorSources sources{.tags = attribute_of(root, "Tags")};
  sources.credits = text_of(child_named(root, "Credits"));
  for (const pugi::xml_node name : root.children("Name")) {
    if (std::string language = attribute_of(name, "Lang"); !language.empty())
      sources.languages.emplace(text_of(name), std::move(language));
  }
  note_sources(root, sources.data);
  note_sources(child_named(root, "DataFile"), sources.data);
  sources.data.erase("Title");
  note_sources(child_named(root, "Product"), sources.product);
  return sources;
}

OriginalMetadata only_sources(const OriginalMetadata& original) {
  pugi::xml_document whole;
  const pugi::xml_node root = merge_originals(original, whole);
  pugi::xml_document document;
  pugi::xml_node kept = document.append_child("Sector");
  copy_attributes(root, std::array{"Selected", "Tags"}, kept);
  copy_attributes(root, source_attributes, kept);
  for (const char* kind : {"Name", "Credits"}) {
    for (const pugi::xml_node element : root.children(kind)) {
      const pugi::xml_node copy = kept.append_child(kind);
      copy_attributes(element, std::array{"Lang"}, copy);
      set_text(copy, raw_text_of(element));
    }
  }
  for (const char* kind : {"Product", "DataFile"}) {
    for (const pugi::xml_node element : root.children(kind))
      copy_attributes(element, source_attributes, kept.append_child(kind));
  }
  return {{markup_of(kept)}};
}

}  // namespace starlane::formats
