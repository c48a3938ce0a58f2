#include "formats/loader/input_file.hpp"

#include <fmt/core.h>

#include "formats/loader/list_settings.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/lines.hpp"
#include "formats/worlds/spread_uwps.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::formats {
namespace {

/// What `text` is, if that is something in which worlds would be misread. Otherwise empty.
std::string_view why_not_plain_text(std::string_view text) {
  constexpr std::string_view blanks = " \t\n";
  const std::size_t start = text.find_first_not_of(blanks);
  if (start == std::string_view::npos) return "it is empty";
  text = without_line_markup(text.substr(start, text.find_last_not_of(blanks) + 1 - start));
  if (text.starts_with('<') && text.ends_with('>')) {
    return "it is a web page, or XML without a <Sector> at its root";
  }
  if (text.starts_with("{\\rtf")) return "it is rich text, which must first be saved as plain text";
  const std::size_t key = text.find_first_not_of("[{ \t\n");
  if (contains(text.substr(0, key), '{') && key != std::string_view::npos && text[key] == '"') {
    return "it is JSON, but not a sector's metadata";
  }
  return {};
}

/// A report of a run lists worlds too, and is often saved beside the files they came from.
bool is_own_report(std::string_view text) {
  constexpr std::size_t header_bytes = 400;
  const std::string_view header = text.substr(0, header_bytes);
  return contains(header, "through_credits") || contains(header, "Through credits");
}

void tell_format(InputFile& file, std::string_view text, Reading reading,
                 const ListSettings& settings) {
  file.metadata = read_xml_metadata(text, reading);
  if (!file.metadata) file.metadata = read_json_metadata(text, reading);
  if (file.metadata) return;
  file.why_not = why_not_plain_text(text);
  if (file.role == Role::found && is_own_report(text)) file.why_not = "it is a report of a run";
  if (!file.why_not.empty()) return;
  file.metadata = read_msec(text);
  if (file.metadata) return;

  // A short file without worlds is still read: it may be an empty sector, or show what it lacks.
  constexpr std::size_t short_file = 100'000;
  WorldList list;
  if (text.size() < short_file || holds_uwp(text) ||
      holds_uwp(with_uwps_joined(text.substr(0, short_file))))
    list = read_world_list(text, reading, settings);
  if (list.is_sector_file()) {
    file.worlds = std::move(list);
  } else if (file.stations = read_station_list(text); !file.stations.empty()) {
    file.why_not = "it lists deep-space stations; name it to use it";
  } else {
    file.why_not =
        list.why_no_worlds.empty() ? "no line of it holds a hex and a UWP" : list.why_no_worlds;
  }
}

std::string why_not_text(const InputFile& file) {
  if (file.has_extension({".xlsx", ".xls", ".ods", ".numbers"})) {
    return "it is a workbook, which must first be saved as CSV";
  }
  if (file.has_extension({".zip", ".gz", ".7z"}))
    return "it is an archive, which must first be unpacked";
  return "it is not a text file";
}

}  // namespace

bool InputFile::has_extension(std::initializer_list<std::string_view> extensions) const {
  return is_any_of(path.extension().native(), extensions);
}

Diagnostic passed_over(const std::filesystem::path& file, std::string_view why) {
  return {Severity::note, file, 0, fmt::format("passed over: {}", why)};
}

void read_input_file(InputFile& file, const FileTree& tree, Reading reading,
                     const LoadOptions& options, bool explain) {
  file = {.path = std::move(file.path), .role = file.role};
  if (file.role == Role::named && !tree.can_read_twice(file.path)) reading = Reading::everything;
  std::optional<text::Decoded> decoded;
  try {
    if (auto bytes = tree.read(file.path))
      decoded = text::decode(*std::move(bytes), options.code_page);
  } catch (const Error& error) {
    file.failure = error.what();
    return;
  }
  if (!decoded) {
    file.why_not = why_not_text(file);
    return;
  }
  if (decoded->guessed_line > 0) {
    file.diagnostics.push_back({Severity::warning, decoded->guessed_line,
                                "the text is not UTF-8 and was read as Windows-1252; if names look "
                                "wrong, save it as UTF-8 or set input.code_page"});
  }
  ListSettings settings = list_settings(options, file.path);
  settings.explain = explain;
  try {
    tell_format(file, decoded->text, reading, settings);
  } catch (const Error& error) {
    file.failure = fmt::format("cannot read {}: {}", file.path.string(), error.what());
  }
}

}  // namespace starlane::formats
