#include "formats/loader/input_file.hpp"

#include <fmt/core.h>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::formats {
namespace {

void tell_format(InputFile& file, std::string_view text, Reading reading) {
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string_view::npos) {
    file.why_not = "it is empty";
    return;
  }
  file.metadata = read_xml_metadata(text, reading);
  if (file.metadata) return;
  if (text[start] == '<' && text.substr(start, 100).find('>') != std::string_view::npos) {
    file.why_not = "it is a web page, or XML without a <Sector> at its root";
    return;
  }
  file.metadata = read_msec(text);
  if (file.metadata) return;

  // A short file without worlds is still read: it may be an empty sector, or show what it lacks.
  constexpr std::size_t short_file = 100'000;
  WorldList list;
  if (text.size() < short_file || holds_uwp(text)) list = read_world_list(text, reading);
  if (list.is_sector_file()) {
    file.worlds = std::move(list);
  } else {
    file.why_not = list.doubt.empty() ? "no line of it holds a hex and a UWP" : list.doubt;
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
                     std::string_view code_page) {
  file = {.path = std::move(file.path), .role = file.role};
  if (file.role == Role::named && !tree.can_read_twice(file.path)) reading = Reading::everything;
  std::optional<text::Decoded> decoded;
  try {
    if (auto bytes = tree.read(file.path)) decoded = text::decode(*std::move(bytes), code_page);
  } catch (const Error& error) {
    file.failure = error.what();
    return;
  }
  if (!decoded) {
    file.why_not = why_not_text(file);
    return;
  }
  if (decoded->guessed_line > 0) {
    file.faults.push_back({Severity::warning, decoded->guessed_line,
                           "the text is not UTF-8 and was read as Windows-1252; if names look "
                           "wrong, save it as UTF-8 or set input.code_page"});
  }
  try {
    tell_format(file, decoded->text, reading);
  } catch (const Error& error) {
    file.failure = fmt::format("cannot read {}: {}", file.path.string(), error.what());
  }
}

}  // namespace starlane::formats
