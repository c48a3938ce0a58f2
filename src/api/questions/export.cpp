#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "api/common/zip.hpp"
#include "api/context.hpp"
#include "base/atomic_file.hpp"
#include "campaign/exporting/galaxy_export.hpp"
#include "render/files.hpp"
#include "report/document/table.hpp"
#include "text/decode.hpp"
#include "text/file_name.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"
#include "text/shell_word.hpp"

namespace starlane::api {
namespace {

using campaign::ExportedFile;
using formats::ListFormat;

struct ExportRequest {
  campaign::ExportOrder order;
  std::filesystem::path out = "export";
  bool force = false;
};

void declare_export(Parameters& parameters, ExportRequest& request) {
  parameters.choice(
      "--as FORMAT", request.order.format,
      Choices<ListFormat>{
          {"columns", ListFormat::columns}, {"tabs", ListFormat::tabs}, {"csv", ListFormat::csv}},
      "Of the world lists (default T5 columns)");
  parameters.option("--sector NAME", request.order.sectors, "Only this sector; repeatable");
  parameters.flag("--all-borders", request.order.all_borders,
                  "Add the maps' borders to metadata whose authors drew none");
  if (!parameters.for_command()) return;
  parameters.option("--out FOLDER", request.out, "Where to write the files (default export)");
  parameters.flag("--force", request.force, "Replace files that hold something else");
}

bool is_in_folder(const std::filesystem::path& file) {
  std::error_code unknown;
  return std::filesystem::exists(file, unknown);
}

/// The folder may be that of the user's own sectors.
void expect_to_lose_nothing(const std::filesystem::path& folder,
                            const std::vector<ExportedFile>& files) {
  std::vector<std::string> others;
  for (const auto& [file, sector] : files) {
    if (is_in_folder(folder / file.name) && text::read_bytes(folder / file.name) != file.content)
      others.push_back(file.name);
  }
  if (others.empty()) return;
  throw usage_error(
      fmt::format("{} has another {}, so nothing was written; choose another folder, "
                  "or give --force to replace what is there",
                  folder.string(), text::short_list(others, 3)));
}

bool is_among_exported(const std::vector<ExportedFile>& files, std::string_view name) {
  return std::ranges::any_of(files, [&](const auto& each) { return each.file.name == name; });
}

void hint_at_rival_lists(const std::filesystem::path& folder,
                         const std::vector<ExportedFile>& files, Context& context) {
  std::vector<std::string> rivals;
  for (const auto& [file, sector] : files) {
    if (!file.name.ends_with(".xml")) continue;
    for (const ListFormat format : {ListFormat::columns, ListFormat::tabs, ListFormat::csv}) {
      const std::string name =
          std::filesystem::path(file.name).replace_extension(extension_of(format)).string();
      if (is_in_folder(folder / name) && !is_among_exported(files, name)) rivals.push_back(name);
    }
  }
  if (rivals.empty()) return;
  context.hint(fmt::format("{} also has {}, from before; keep only one list of a sector there.",
                           folder.string(), text::short_list(rivals, 3)));
}

void hint_at_run_conditions(const std::filesystem::path& folder,
                            const std::vector<ExportedFile>& files, Context& context) {
  std::string flags;
  for (const auto& [flag, name] : {std::pair{"--config", campaign::exported_settings_name},
                                   std::pair{"--scenario", campaign::exported_scenario_name}}) {
    if (is_among_exported(files, name))
      flags += fmt::format(" {} {}", flag, text::shell_word((folder / name).string()));
  }
  if (flags.empty()) return;
  context.hint(
      fmt::format("Sector files cannot say all that this run was given; "
                  "`starlane trade {}{}` runs it again.",
                  text::shell_word(folder.string()), flags));
}

void write_export_receipt(const std::filesystem::path& folder,
                          const std::vector<ExportedFile>& files, const OpenRun& run,
                          const report::Output& output) {
  if (output.format == report::Format::table) {
    const auto sectors = std::ranges::count_if(
        files, [](const ExportedFile& each) { return each.file.name.ends_with(".xml"); });
    return output.write(
        text::printable(fmt::format("Wrote {} of {} to {}.", text::counted(sectors, "sector"),
                                    run.description().title, folder.string())) +
        '\n');
  }
  report::Table table(output, {{"file", "File", report::holds::text},
                               {"sector", "Sector", report::holds::text.or_null()},
                               {"bytes", "Bytes"}});
  for (const auto& [file, sector] : files) {
    const std::string path = (folder / file.name).string();
    table.row({path, sector.empty() ? report::Cell() : sector, file.content.size()});
  }
  table.finish();
}

Outcome::Picture archive_of(std::vector<ExportedFile> files, Context& context) {
  const bool is_one_sector = std::ranges::all_of(files, [&](const ExportedFile& each) {
    return each.sector.empty() || each.sector == files.front().sector;
  });
  if (is_among_exported(files, campaign::exported_scenario_name))
    context.observer.note(
        "Sector files cannot close, cut or embargo, so that is in scenario.toml.");
  if (is_among_exported(files, campaign::exported_settings_name))
    context.observer.note("The run's own rules and stations are in settings.toml.");
  const std::string stem = is_one_sector ? text::safe_file_name(files.front().sector) : "sectors";
  std::vector<formats::MemoryFile> members;
  members.reserve(files.size());
  for (ExportedFile& each : files) members.push_back(std::move(each.file));
  return {stem + ".zip", zip_media_type, zipped(members)};
}

void answer_export(const ExportRequest& request, Context& context) {
  const SharedRun run = context.run();
  std::vector<ExportedFile> files =
      export_galaxy(context.campaign(), run->stored(), request.order, context.observer);
  if (!context.is_command()) {
    context.outcome.picture = archive_of(std::move(files), context);
    return;
  }
  if (!request.force) expect_to_lose_nothing(request.out, files);
  render::make_folder(request.out);
  for (const auto& [file, sector] : files)
    write_file_atomically(request.out / file.name, file.content);
  hint_at_rival_lists(request.out, files, context);
  hint_at_run_conditions(request.out, files, context);
  write_export_receipt(request.out, files, *run, context.output);
}

}  // namespace

Questions export_questions() {
  return {{.id = "export",
           .summary = "Write a run's galaxy, with its edits, as sector and metadata files",
           .bind = answered_by(declare_export, answer_export),
           .command = "export",
           .examples = {"starlane export --out my-sectors",
                        "starlane export --run 2 --as csv --sector Ishesh"},
           .path = "/runs/{run}/export",
           .content = Content::archive,
           .effort = Effort::drawing,
           .details = "A world list and an XML file for each sector. A player gets none of the "
                      "comments, columns and metadata that the map does not show."}};
}

}  // namespace starlane::api
