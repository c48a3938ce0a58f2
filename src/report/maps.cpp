#include "report/maps.hpp"

#include <fmt/core.h>

#include <string>

#include "report/document/table.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::report {
namespace {

void summarise_map_files(const Output& output, const campaign::WrittenMaps& written) {
  const auto say = [&](const std::string& line) { output.write(text::printable(line) + '\n'); };
  const auto sum_up = [&](const std::vector<std::filesystem::path>& files, const char* noun,
                          const std::filesystem::path& folder) {
    if (files.size() == 1) say(fmt::format("Wrote {}", files.front().string()));
    if (files.size() <= 1) return;
    say(fmt::format("Wrote {} to {}", text::counted(std::ssize(files), noun), folder.string()));
  };
  sum_up(written.sheets, "map", written.folder);
  if (!written.metadata.empty())
    sum_up(written.metadata, "metadata file", written.metadata.front().parent_path());
  for (const auto& file : written.atlas) {
    say(fmt::format("Open {} in a browser to explore the atlas", file.string()));
  }
}

}  // namespace

void write_map_files(const Output& output, const campaign::WrittenMaps& written) {
  if (output.format == Format::table) return summarise_map_files(output, written);
  Table table(output, {{"kind", "Kind"}, {"file", "File"}});
  for (const auto& file : written.sheets) table.row({"sheet", file.string()});
  for (const auto& file : written.metadata) table.row({"metadata", file.string()});
  for (const auto& file : written.atlas) table.row({"atlas", file.string()});
  table.finish();
}

}  // namespace starlane::report
