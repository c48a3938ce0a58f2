#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "starlane/base/id.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane {

using SectorId = Id<struct SectorKind>;

enum class LineStyle : std::uint8_t { solid, dashed, dotted, none };

enum class LabelSize : std::uint8_t { medium, small, large };

/// How the sector's author wants a label set.
struct LabelStyle {
  LabelSize size = LabelSize::medium;
  bool wrap = false;  ///< A new line starts at each word that is not in lower case.
  /// To trailing of the hex's centre, in Traveller Map's units of 0.7 parsec.
  double offset_x = 0;
  double offset_y = 0;               ///< To coreward, likewise.
  std::vector<std::string> lines{};  ///< The text as the author broke it; empty if it is one line.
  friend bool operator==(const LabelStyle&, const LabelStyle&) = default;
};

/// A polity's border as the metadata draws it: a closed walk, clockwise, over its outermost hexes.
struct Border {
  std::vector<Hex> path;
  std::string allegiance;
  std::string colour;  ///< As written in the metadata; may be empty.
  std::string label;   ///< Empty if none is to be shown.
  Hex label_hex;
  LineStyle style = LineStyle::solid;
  LabelStyle label_style{};
  /// `label` is empty only because no file names the allegiance. Traveller Map may know a name.
  bool stock_label = false;
  friend bool operator==(const Border&, const Border&) = default;
};

/// A line that the sector's author drew, such as an express boat route. Not a computed route.
struct ChartedRoute {
  Hex from;
  Hex to;
  std::string allegiance;
  std::string type;
  std::string colour;
  LineStyle style = LineStyle::solid;
  double width = 1;  ///< As a multiple of the usual width.
  friend bool operator==(const ChartedRoute&, const ChartedRoute&) = default;
};

struct MapLabel {
  Hex hex;
  std::string text;
  std::string colour;
  LabelStyle style{};
  friend bool operator==(const MapLabel&, const MapLabel&) = default;
};

/// The comments and the columns of a sector's world list that Starlane does not use.
struct ListExtras {
  struct Row {
    std::vector<std::string> comments;         ///< Those above the world's line.
    std::map<std::string, std::string> cells;  ///< By heading. None is empty.
    friend bool operator==(const Row&, const Row&) = default;
  };

  std::vector<std::string> opening_comments;
  std::vector<std::string> headings;  ///< In the order of their columns, and each once.
  std::map<LocalHex, Row> rows;
  std::vector<std::string> closing_comments;
  friend bool operator==(const ListExtras&, const ListExtras&) = default;
};

/// A sector's metadata in its authors' own words, with all that has no member in `Sector`: sources,
/// products, stylesheets, unknown elements. It is kept to be written out again.
struct OriginalMetadata {
  std::vector<std::string> documents;  ///< Each a `<Sector>` in XML; the weightiest first.
  ListExtras list{};

  /// Sectors that mean the same are equal, however their files were worded.
  friend bool operator==(const OriginalMetadata&, const OriginalMetadata&) { return true; }
};

/// The allegiance that a sector's files gave each of some hexes; none where they had no world.
using FiledAllegiances = std::map<Hex, std::optional<std::string>>;

/// What a sector's files call it and its parts.
struct FiledNames {
  std::string name;
  std::string abbreviation;
  std::array<std::string, 16> subsectors;
  friend bool operator==(const FiledNames&, const FiledNames&) = default;
};

struct Sector {
  SectorPosition position;
  std::string name;  ///< Never empty, but several sectors may share one.
  std::vector<std::string> other_names;
  std::string abbreviation;
  std::string credits;                             ///< Plain text.
  std::array<std::string, 16> subsector_names;     ///< A to P; empty where unnamed.
  std::map<std::string, std::string> allegiances;  ///< Names by code.
  std::vector<Border> borders;
  std::vector<ChartedRoute> routes;
  std::vector<MapLabel> labels;
  std::vector<Border> regions{};  ///< Areas that are filled and not outlined, such as nebulae.
  OriginalMetadata original{};
  /// Of the hexes where edits have since set an allegiance, or added or removed a world. `borders`
  /// stay as their authors drew them, and maps redraw them around these hexes.
  FiledAllegiances filed_allegiances{};
  /// If edits have changed one of them. A stored scenario goes by these.
  std::optional<FiledNames> filed_names{};
  /// The allegiances that edits have painted over hexes. They move borders where no world is.
  std::map<Hex, std::string> painted{};
  /// The colours that edits have given to allegiance codes, for the borders that have none.
  std::map<std::string, std::string> colours{};
  friend bool operator==(const Sector&, const Sector&) = default;
};

}  // namespace starlane
