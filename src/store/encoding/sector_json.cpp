#include "store/encoding/sector_json.hpp"

#include <concepts>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <type_traits>

/// No value is null.
template <class T>
  requires std::same_as<T, std::string> || std::same_as<T, starlane::FiledNames>
struct nlohmann::adl_serializer<std::optional<T>> {
  static void to_json(json& out, const std::optional<T>& value) {
    out = value ? json(*value) : json();
  }
  static void from_json(const json& in, std::optional<T>& value) {
    value = in.is_null() ? std::nullopt : std::optional(in.get<T>());
  }
};

namespace starlane {
namespace {

/// Writes the members of an object. Those that the first databases lack are `optional`: they are
/// left out where they have their usual value, which is nearly everywhere.
struct MemberWriter {
  nlohmann::json& json;

  void required(const char* key, const auto& member) { json[key] = member; }
  template <class T>
  void optional(const char* key, const T& member, const T& usual = {}) {
    if (member != usual) json[key] = member;
  }
};

struct MemberReader {
  const nlohmann::json& json;

  void required(const char* key, auto& member) { json.at(key).get_to(member); }
  template <class T>
  void optional(const char* key, T& member, const T& usual = {}) {
    member = json.contains(key) ? json.at(key).get<T>() : usual;
  }
};

template <class T, class Plain>
concept MaybeConst = std::same_as<std::remove_const_t<T>, Plain>;

// Each lists a type's members once, for writing and for reading. The keys are the file format.

void each_member(auto&& visit, MaybeConst<LabelStyle> auto& style) {
  visit.optional("size", style.size);
  visit.optional("wrap", style.wrap);
  visit.optional("offset_x", style.offset_x);
  visit.optional("offset_y", style.offset_y);
  visit.optional("lines", style.lines);
}

void each_member(auto&& visit, MaybeConst<Border> auto& border) {
  visit.required("path", border.path);
  visit.required("allegiance", border.allegiance);
  visit.required("colour", border.colour);
  visit.required("label", border.label);
  visit.required("label_hex", border.label_hex);
  visit.optional("style", border.style);
  visit.optional("label_style", border.label_style);
  visit.optional("stock_label", border.stock_label);
}

void each_member(auto&& visit, MaybeConst<ChartedRoute> auto& route) {
  visit.required("from", route.from);
  visit.required("to", route.to);
  visit.required("allegiance", route.allegiance);
  visit.required("type", route.type);
  visit.required("colour", route.colour);
  visit.optional("style", route.style);
  visit.optional("width", route.width, 1.0);
}

void each_member(auto&& visit, MaybeConst<MapLabel> auto& label) {
  visit.required("hex", label.hex);
  visit.required("text", label.text);
  visit.required("colour", label.colour);
  visit.optional("style", label.style);
}

void each_member(auto&& visit, MaybeConst<ListExtras::Row> auto& row) {
  visit.optional("comments", row.comments);
  visit.optional("cells", row.cells);
}

void each_member(auto&& visit, MaybeConst<ListExtras> auto& extras) {
  visit.optional("opening_comments", extras.opening_comments);
  visit.optional("headings", extras.headings);
  visit.optional("rows", extras.rows);
  visit.optional("closing_comments", extras.closing_comments);
}

void each_member(auto&& visit, MaybeConst<FiledNames> auto& names) {
  visit.required("name", names.name);
  visit.required("abbreviation", names.abbreviation);
  visit.required("subsectors", names.subsectors);
}

void each_drawing(auto&& visit, MaybeConst<Sector> auto& sector) {
  visit.required("borders", sector.borders);
  visit.required("routes", sector.routes);
  visit.required("labels", sector.labels);
  visit.optional("regions", sector.regions);
  visit.optional("original", sector.original.documents);
  visit.optional("filed_allegiances", sector.filed_allegiances);
  visit.optional("list_extras", sector.original.list);
  visit.optional("filed_names", sector.filed_names);
  visit.optional("painted", sector.painted);
  visit.optional("colours", sector.colours);
}

template <class T>
concept HasMemberList =
    std::same_as<T, LabelStyle> || std::same_as<T, Border> || std::same_as<T, ChartedRoute> ||
    std::same_as<T, MapLabel> || std::same_as<T, FiledNames> || std::same_as<T, ListExtras> ||
    std::same_as<T, ListExtras::Row>;

}  // namespace

// The library finds these by argument-dependent look-up.
static void to_json(nlohmann::json& json, Hex hex) { json = {hex.x, hex.y}; }
static void from_json(const nlohmann::json& json, Hex& hex) { hex = {json.at(0), json.at(1)}; }
static void to_json(nlohmann::json& json, LocalHex hex) { json = {hex.column, hex.row}; }
static void from_json(const nlohmann::json& json, LocalHex& hex) { hex = {json.at(0), json.at(1)}; }

// NOLINTBEGIN(modernize-avoid-c-arrays): in the library's macro
NLOHMANN_JSON_SERIALIZE_ENUM(LineStyle, {{LineStyle::solid, "solid"},
                                         {LineStyle::dashed, "dashed"},
                                         {LineStyle::dotted, "dotted"},
                                         {LineStyle::none, "none"}})
NLOHMANN_JSON_SERIALIZE_ENUM(LabelSize, {{LabelSize::medium, "medium"},
                                         {LabelSize::small, "small"},
                                         {LabelSize::large, "large"}})
// NOLINTEND(modernize-avoid-c-arrays)

template <HasMemberList T>
static void to_json(nlohmann::json& json, const T& drawing) {
  each_member(MemberWriter{json}, drawing);
}

template <HasMemberList T>
static void from_json(const nlohmann::json& json, T& drawing) {
  each_member(MemberReader{json}, drawing);
}

namespace store {

SectorJson lists_as_json(const Sector& sector) {
  const auto text = [](const nlohmann::json& json) {
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  };
  nlohmann::json drawings;
  each_drawing(MemberWriter{drawings}, sector);
  return {
      .other_names = text(sector.other_names),
      .subsectors = text(sector.subsector_names),
      .allegiances = text(sector.allegiances),
      .drawings = text(drawings),
  };
}

bool read_lists(const SectorJson& json, Sector& sector) try {
  nlohmann::json::parse(json.other_names).get_to(sector.other_names);
  nlohmann::json::parse(json.subsectors).get_to(sector.subsector_names);
  nlohmann::json::parse(json.allegiances).get_to(sector.allegiances);
  if (json.drawings.empty()) return true;
  each_drawing(MemberReader{nlohmann::json::parse(json.drawings)}, sector);
  return true;
} catch (const nlohmann::json::exception&) {
  return false;
}

}  // namespace store
}  // namespace starlane
