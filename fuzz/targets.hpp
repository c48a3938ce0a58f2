#pragma once

#include <unicode/unistr.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "formats/metadata/metadata.hpp"
#include "formats/metadata_writer.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/world_list.hpp"
#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"
#include "text/decode.hpp"

/// Each target feeds any bytes to one reader, and throws only if the reader breaks a promise.
/// libFuzzer drives them from here, and a seeded test from tests/formats.
namespace starlane::fuzz {

inline void promise(bool kept, const char* what) {
  if (!kept) throw std::logic_error(what);
}

inline bool is_valid_utf8(std::string_view text) {
  std::string again;
  return icu::UnicodeString::fromUTF8(text).toUTF8String(again) == text;
}

/// Calls `read` with the text of `bytes`, if they are text. To refuse it is no broken promise.
void with_text(std::string_view bytes, const auto& read) {
  const auto decoded = text::decode(std::string(bytes));
  try {
    if (decoded) read(decoded->text);
  } catch (const Error& refusal) {
    promise(!formats::contains(refusal.what(), '\n'), "an error is one line");
  }
}

inline void decode(std::string_view bytes) {
  with_text(bytes, [](std::string_view text) {
    promise(is_valid_utf8(text), "text is UTF-8");
    promise(!formats::contains(text, '\r'), "line breaks are unified");
  });
}

inline void world_list(std::string_view bytes) {
  with_text(bytes, [](std::string_view text) {
    const formats::WorldList skimmed = formats::read_world_list(text, formats::Reading::names);
    // As in the loader, a list is read again only if skimming left something out.
    const auto whole =
        skimmed.complete ? skimmed.listings : formats::read_world_list(text).listings;
    const auto name = [](const formats::Listing& each) { return each.description.sector.name; };
    promise(std::ranges::equal(whole, skimmed.listings, {}, name, name),
            "skimming finds the same sectors");
    for (const formats::Listing& listing : whole) {
      for (const World& world : listing.worlds) {
        promise(sector_position(world.hex) == SectorPosition{}, "a world lies in its sector");
        promise(world.uwp.size() == 9 && world.pbg.size() == 3, "codes have their lengths");
        for (const auto& cell : {world.name, world.remarks, world.allegiance, world.stars}) {
          promise(is_valid_utf8(cell) && !formats::contains(cell, '\n'),
                  "a cell is a line of UTF-8");
        }
      }
    }
  });
}

/// An export respells a colour, or leaves it out, where Traveller Map would refuse it.
inline Sector without_colours(Sector sector) {
  const auto clear = [](auto& items) {
    for (auto& item : items) item.colour.clear();
  };
  clear(sector.borders);
  clear(sector.regions);
  clear(sector.routes);
  clear(sector.labels);
  return sector;
}

inline void check_export(Sector sector) {
  if (sector.name.empty()) sector.name = "Unnamed";
  const auto again = formats::read_xml_metadata(formats::metadata_xml(sector));
  if (!again || again->sectors.size() != 1)
    throw std::logic_error("an export describes one sector");
  for (const formats::LineDiagnostic& diagnostic : again->diagnostics) {
    promise(diagnostic.severity != formats::Severity::error, "an export has no error");
  }
  const Sector read = without_colours(again->sectors.front().sector);
  sector = without_colours(sector);
  promise(read.borders == sector.borders && read.regions == sector.regions &&
              read.routes == sector.routes && read.labels == sector.labels,
          "an export draws the same");
}

inline void check_metadata(const std::optional<formats::Metadata>& metadata) {
  if (!metadata) return;
  promise(metadata->format == formats::Metadata::Format::index || metadata->sectors.size() == 1,
          "only an index describes other than one sector");
  for (const formats::Description& description : metadata->sectors) {
    promise(is_valid_utf8(description.sector.name), "a name is UTF-8");
    for (const Border& border : description.sector.borders) {
      promise(!border.path.empty(), "a border has hexes");
    }
    if (metadata->diagnostics.empty()) check_export(description.sector);
  }
}

inline void xml(std::string_view bytes) {
  with_text(bytes, [](std::string_view text) { check_metadata(formats::read_xml_metadata(text)); });
}

inline void json(std::string_view bytes) {
  with_text(bytes,
            [](std::string_view text) { check_metadata(formats::read_json_metadata(text)); });
}

inline void msec(std::string_view bytes) {
  with_text(bytes, [](std::string_view text) { check_metadata(formats::read_msec(text)); });
}

/// The bytes are the files of a folder, with a form feed between them.
inline void folder(std::string_view bytes) {
  with_text(bytes, [](std::string_view text) {
    const bool choose = text.size() % 2 == 1;
    std::vector<formats::MemoryFile> files;
    for (const char* name : {"a.sec", "a.xml", "b.txt", "b.msec", "index.xml"}) {
      files.push_back({name, std::string(formats::take_until(text, '\f'))});
    }
    formats::LoadOptions options{.allegiance_codes = {"Im"}, .skip_bad_lines = true, .threads = 1};
    if (choose) options.sectors = {"a"};
    const Galaxy galaxy = formats::load_from_memory(files, options).galaxy;
    for (const Sector& sector : galaxy.sectors())
      promise(!sector.name.empty(), "a sector has a name");
  });
}

}  // namespace starlane::fuzz
