#include <fmt/core.h>

#include "formats/scan.hpp"
#include "formats/worlds/separated.hpp"
#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"
#include "text/decode.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {

std::vector<std::string> read_sector_list(const std::filesystem::path& file) {
  if (std::error_code failure; !std::filesystem::exists(file, failure) && !failure) {
    throw Error(ErrorKind::not_found,
                fmt::format("cannot read {}: No such file; list the sectors in a file, one a line",
                            file.string()));
  }
  const std::string content = text::read_text_file(file);
  std::vector<std::string> names;
  for (std::string_view rest = content; !rest.empty();) {
    const std::string line = text::tidy_words(take_until(rest, '\n'));
    const std::string_view entry =
        without_empty_cells(std::string_view(line).substr(0, line.find(" # ")));
    if (entry.empty() || entry.starts_with('#') || entry.starts_with("```")) continue;
    names.push_back(sole_quoted_cell(entry).value_or(std::string(entry)));
  }
  if (names.empty()) {
    throw Error(ErrorKind::bad_input,
                fmt::format("{} lists no sectors; write one name a line", file.string()));
  }
  return names;
}

}  // namespace starlane::formats
