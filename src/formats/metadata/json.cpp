#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <string>
#include <vector>

#include "formats/metadata/code_fence.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"

// Traveller Map makes its JSON and its XML from the same objects. So the JSON is turned into that
// XML, and there is one reader of what it means:
//
//   {"Tags": "OTU", "X": 1,                      <Sector Tags="OTU"><X>1</X>
//    "Names": [{"Text": "Rim", "Lang": "vi"}],     <Name Lang="vi">Rim</Name>
//    "Borders": [{"Path": "0101 0102"}]}           <Borders><Border>0101 0102</Border></Borders>
namespace starlane::formats {
namespace {

bool is_sector_list(std::string_view key) {
  return is_any_of(key, {"Subsectors", "Allegiances", "Borders", "Regions", "Routes", "Labels"});
}

/// The items of these stand in the `<Sector>` itself.
bool is_bare_list(std::string_view key) { return is_any_of(key, {"Names", "Products"}); }

/// The members of a sector that are elements with text. Its other plain members are attributes.
bool is_text_element(std::string_view key) {
  return is_any_of(key,
                   {"X", "Y", "Name", "Credits", "Stylesheet", "DataFile", "MetadataFile", "Domain",
                    "AlphaQuadrant", "BetaQuadrant", "GammaQuadrant", "DeltaQuadrant"});
}

/// Whether the member `key` is what XML has as the text of `element`.
bool is_text_of(pugi::xml_node element, std::string_view key) {
  const auto in = [&](std::initializer_list<std::string_view> names) {
    return is_any_of(element.name(), names);
  };
  return (is_any_of(key, {"Text"}) && in({"Name", "Label"})) ||
         (is_any_of(key, {"Name"}) && in({"Subsector", "Allegiance"})) ||
         (is_any_of(key, {"Path"}) && in({"Border", "Region"})) ||
         (is_any_of(key, {"FileName"}) && in({"DataFile"}));
}

/// JSON allows any key, and XML few.
std::string xml_name(std::string key) {
  std::ranges::replace_if(key, [](char c) { return !is_alphanumeric(c) && c != '-'; }, '_');
  if (key.empty() || !is_letter(key.front())) key.insert(0, 1, '_');
  return key;
}

class JsonToXml : public nlohmann::json_sax<nlohmann::json> {
 public:
  pugi::xml_document document;
  bool is_metadata = false;  ///< A list has been seen that marks a sector's metadata.
  std::size_t damaged_at = 0;

  bool null() override { return true; }
  bool boolean(bool value) override { return plain_value(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override {
    return plain_value(std::to_string(value));
  }
  bool number_unsigned(number_unsigned_t value) override {
    return plain_value(std::to_string(value));
  }
  bool number_float(number_float_t value, const string_t& /*text*/) override {
    return plain_value(fmt::format("{}", value));
  }
  bool string(string_t& value) override { return plain_value(value); }
  bool binary(binary_t& /*value*/) override { return true; }

  bool key(string_t& name) override {
    key_ = xml_name(name);
    return true;
  }

  bool start_object(std::size_t /*size*/) override {
    open_.push_back({open_.empty() ? document.append_child("Sector") : next_element()});
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    if (open_.empty()) return false;
    const pugi::xml_node parent = open_.back().element;
    const bool known = in_sector() && (is_bare_list(key_) || is_sector_list(key_));
    // In its own letter case only, for any JSON may have "routes" or "names".
    if (known && is_upper(key_.front())) is_metadata = true;
    if (known) {
      const std::string item = key_.substr(0, key_.size() - 1);
      open_.push_back({is_bare_list(key_) ? parent : next_element(), Holds::items, item});
    } else if (open_.back().holds == Holds::members && is_text_of(parent, key_)) {
      open_.push_back({parent, Holds::words, "Item"});
    } else if (in_sector() && is_text_element(key_)) {
      open_.push_back({ensure_child(parent, key_.c_str()), Holds::words, "Item"});
    } else {
      open_.push_back({next_element(), Holds::items, "Item"});
    }
    return true;
  }

  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& /*why*/) override {
    damaged_at = position;
    return false;
  }

 private:
  enum class Holds { members, items, words };

  /// An object or an array that has begun and not ended.
  struct Open {
    pugi::xml_node element;
    Holds holds = Holds::members;
    std::string item_name;
  };

  bool in_sector() const { return open_.size() == 1; }

  pugi::xml_node next_element() {
    Open& open = open_.back();
    return open.element.append_child(
        (open.holds == Holds::members ? key_ : open.item_name).c_str());
  }

  bool plain_value(const std::string& value) {
    if (open_.empty()) return false;
    pugi::xml_node element = open_.back().element;
    if (open_.back().holds == Holds::words) {
      element.append_child(pugi::node_pcdata).set_value((value + ' ').c_str());
    } else if (open_.back().holds == Holds::items) {
      set_text(next_element(), value);
    } else if (in_sector() && is_text_element(key_)) {
      set_text(ensure_child(element, key_.c_str()), value);
    } else if (is_text_of(element, key_)) {
      set_text(element, value);
    } else if (key_ != "IndexNumber") {  // It repeats a subsector's Index, and XML has none.
      element.remove_attribute(key_.c_str());
      element.append_attribute(key_.c_str()) = value.c_str();
    }
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::vector<Open> open_;
  std::string key_;
};

}  // namespace

std::optional<Metadata> read_json_metadata(std::string_view text, Reading reading) {
  text = inside_code_fence(text);
  const std::size_t start = text.find_first_not_of(" \t\n");
  // It starts with its object, or with a comment.
  if (start == std::string_view::npos || !contains("{/", text[start])) return std::nullopt;
  JsonToXml converter;
  const bool sound =
      nlohmann::json::sax_parse(text, &converter, nlohmann::json::input_format_t::json,
                                /*strict=*/true, /*ignore_comments=*/true);
  // The damage may come before the first list.
  const bool meant =
      !sound && (contains(text, R"("Subsectors")") || contains(text, R"("Borders")"));
  if (!converter.is_metadata && !meant) return std::nullopt;

  std::optional<Metadata> metadata = read_xml_metadata(markup_of(converter.document), reading);
  if (!metadata) return std::nullopt;
  metadata->format = Metadata::Format::json;
  // Their lines are those of the XML, which nobody sees.
  metadata->sectors.front().line = 0;
  for (LineDiagnostic& diagnostic : metadata->diagnostics) diagnostic.line = 0;
  if (!sound) {
    const std::string_view before =
        text.substr(0, std::max<std::size_t>(converter.damaged_at, 1) - 1);
    constexpr std::size_t shown = 30;
    std::string_view last = before.substr(before.size() - std::min(before.size(), shown));
    while (!last.empty() && !starts_character(last.front())) last.remove_prefix(1);
    // What else seems amiss may only have been cut off.
    metadata->diagnostics = {
        {Severity::error, 1 + static_cast<int>(std::ranges::count(before, '\n')),
         fmt::format("the JSON is damaged after {}; mend what follows", excerpt(last))}};
  }
  return metadata;
}

}  // namespace starlane::formats
