#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "api/context.hpp"
#include "api/failure.hpp"
#include "api/questions/bodies.hpp"
#include "api/questions/upload_reading.hpp"
#include "api/state/workspace.hpp"
#include "download/settings.hpp"
#include "download/traveller_map.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"
#include "report/explanation.hpp"
#include "report/findings.hpp"

namespace starlane::api {
namespace {

report::Columns file_columns() { return {{"name", report::holds::text}, {"bytes"}}; }
report::Columns placed_columns() {
  return {{"name", report::holds::text}, {"x"}, {"y"}, {"worlds"}};
}

report::JsonObject receipt_for(const Upload& upload) {
  report::JsonObject object;
  report::Table files = object.add("id", upload.id).table("files", file_columns());
  for (const auto& [name, content] : upload.files) files.row({name, content->size()});
  files.finish();
  return object;
}

void write_placed(report::Table table, const Galaxy& galaxy) {
  std::map<SectorPosition, int> worlds;
  for (const World& world : galaxy.worlds()) ++worlds[sector_position(world.hex)];
  for (const Sector& sector : galaxy.sectors()) {
    table.row({sector.name, sector.position.x, sector.position.y, worlds[sector.position]});
  }
  table.finish();
}

void add_previews(report::JsonObject& object, const Upload& upload, Context& context) {
  const formats::LoadOptions options = options_for(context.campaign(), upload);
  std::vector<std::string> tables;
  for (const auto& [name, content] : upload.files) {
    context.observer.stop_if_cancelled();
    if (std::ssize(tables) >= context.workspace().quotas.page_rows) break;
    for (const formats::Preview& preview : formats::previews_of({name, *content}, options))
      tables.push_back(report::to_json(preview).text());
  }
  report::JsonObject columns;
  for (const auto& [file, fields] : upload.columns) columns.add(file, fields);
  object.add("derive_trade_codes", options.derive_trade_codes)
      .add("columns", columns)
      .add("fields", formats::field_names())
      .add_json("tables", report::json_array(tables));
}

void write_review(const Upload& upload, Context& context) {
  campaign::Findings findings = read_upload(context.campaign(), upload);
  std::vector<formats::Diagnostic>& diagnostics = findings.loaded.diagnostics;
  if (const int most = context.workspace().quotas.page_rows; std::ssize(diagnostics) > most) {
    std::ranges::stable_partition(
        diagnostics, [](const auto& each) { return each.severity == formats::Severity::error; });
    diagnostics.resize(most);
  }
  std::string check;
  report::write_findings({report::Format::json, [&](std::string_view text) { check += text; }},
                         findings);
  report::JsonObject positions;
  for (const auto& [name, position] : upload.positions) {
    positions.add_json(name, fmt::format("[{}, {}]", position.x, position.y));
  }
  report::JsonObject object = receipt_for(upload);
  write_placed(object.table("placed", placed_columns()), findings.loaded.galaxy);
  add_previews(object, upload, context);
  write_json(context.output, object.add("unplaced", findings.unplaced)
                                 .add("positions", positions)
                                 .add("skip_bad_lines", upload.skip_bad_lines)
                                 .add_json("findings", check));
}

struct UploadRequest {
  std::string id;
  std::string file;
};

void declare_upload(Parameters& parameters, UploadRequest& request) {
  parameters.option("UPLOAD", request.id, "Its id").require();
}

void declare_upload_file(Parameters& parameters, UploadRequest& request) {
  declare_upload(parameters, request);
  parameters.option("NAME", request.file, "Only a label, without slashes").require();
}

void begin_upload(Context& context) {
  write_json(context.output, receipt_for(context.workspace().uploads.add()));
}

void review_upload(const UploadRequest& request, Context& context) {
  write_review(context.workspace().uploads.get(request.id), context);
}

void change_upload(const UploadRequest& request, Context& context) {
  const UploadChanges changes = read_upload_changes(context.body);
  const auto change = [&](Upload& upload) {
    upload.positions = changes.positions.value_or(upload.positions);
    upload.columns = changes.columns.value_or(upload.columns);
    if (changes.derive_trade_codes) upload.derive_trade_codes = changes.derive_trade_codes;
    upload.skip_bad_lines = changes.skip_bad_lines.value_or(upload.skip_bad_lines);
  };
  write_review(context.workspace().uploads.change(request.id, change), context);
}

void forget_upload(const UploadRequest& request, Context& context) {
  context.workspace().uploads.forget(request.id);
}

void change_file(const UploadRequest& request, Context& context,
                 const std::function<void(Upload&)>& change) {
  if (request.file.find_first_not_of('.') == std::string::npos ||
      request.file.find_first_of("/\\") != std::string::npos) {
    throw usage_error("a file takes a plain name, without a folder");
  }
  write_json(context.output, receipt_for(context.workspace().uploads.change(request.id, change)));
}

void put_file(const UploadRequest& request, Context& context) {
  const auto content = std::make_shared<const std::string>(context.body);
  change_file(request, context, [&](Upload& upload) {
    context.before_writing(upload.files.contains(request.file));
    upload.files[request.file] = content;
  });
}

void remove_file(const UploadRequest& request, Context& context) {
  change_file(request, context, [&](Upload& upload) {
    if (upload.files.erase(request.file) > 0) return;
    throw Error(ErrorKind::not_found, fmt::format("the upload has no file \"{}\"", request.file));
  });
}

struct DownloadRequest {
  std::string upload;
  std::vector<std::string> sectors;
};

void declare_download(Parameters& parameters, DownloadRequest& request) {
  parameters.option("UPLOAD", request.upload, "Its id").require();
  parameters.option("--sector NAME", request.sectors, "By name or abbreviation; repeatable")
      .require();
}

std::vector<formats::MemoryFile> fetch_sectors(const std::vector<std::string>& names,
                                               Context& context) try {
  download::Options options = download::read_options(context.settings());
  // A user who is waiting would rather hear of trouble, and try again.
  options.retries = 0;
  download::TravellerMap server(options, [](std::string_view) {}, context.observer.cancellation());
  std::vector<formats::MemoryFile> files;
  for (const download::RemoteSector& remote : download::choose(server.universe(), names, {}))
    std::ranges::move(server.fetch(remote), std::back_inserter(files));
  return files;
} catch (const Error& error) {
  if (error.kind() != ErrorKind::system) throw;
  throw Unreachable(error.what());
}

void download_sectors(const DownloadRequest& request, Context& context) {
  Uploads& uploads = context.workspace().uploads;
  uploads.get(request.upload);
  std::vector<formats::MemoryFile> files = fetch_sectors(request.sectors, context);
  write_json(context.output, receipt_for(uploads.change(request.upload, [&](Upload& upload) {
               for (auto& [name, content] : files)
                 upload.files[name] = std::make_shared<const std::string>(std::move(content));
             })));
}

report::Schema receipt_schema() {
  using namespace report;
  return object_of({{"id", holds::text}, {"files", array_of(row_of(file_columns()))}})
      .named("UploadReceipt");
}

report::Schema upload_schema() {
  using namespace report;
  return (receipt_schema() +
          object_of({{"placed", array_of(row_of(placed_columns()))},
                     {"derive_trade_codes", holds::flag},
                     {"columns", dictionary_of(holds::texts), "Those that were assigned, by file."},
                     {"fields", holds::texts, "What a column can be read as, beside `skip`."},
                     {"tables", array_of(preview_schema()), "How each file was read."},
                     {"unplaced", holds::texts,
                      "The sectors that have no position, or whose position is taken."},
                     {"positions", dictionary_of(pair_of(holds::integer))},
                     {"skip_bad_lines", holds::flag},
                     {"findings", findings_schema(),
                      "As `starlane check`, with at most `serve.page_rows` diagnostics. A trial "
                      "needs `errors` to be 0."}}))
      .named("Upload");
}

}  // namespace

Questions upload_questions() {
  Questions questions{
      {.id = "begin_upload",
       .summary = "Begin an upload: a folder that is held in memory",
       .bind = answered_by(begin_upload),
       .path = "/uploads",
       .method = "POST",
       .content = Content::created,
       .schema = receipt_schema,
       .body = Body::json,
       .body_schema = [] { return report::object_of({}); },
       .details = "Past `serve.uploads`, the one least recently used is forgotten."},
      {.id = "upload",
       .summary = "Read an upload's files, and list their faults",
       .bind = answered_by(declare_upload, review_upload),
       .path = "/uploads/{upload}",
       .schema = upload_schema,
       .effort = Effort::query},
      {.id = "change_upload",
       .summary = "Place an upload's sectors, or say how its files are to be read",
       .bind = answered_by(declare_upload, change_upload),
       .path = "/uploads/{upload}",
       .method = "PATCH",
       .schema = upload_schema,
       .effort = Effort::query,
       .body = Body::json,
       .body_schema = upload_changes_schema},
      {.id = "forget_upload",
       .summary = "Forget an upload",
       .bind = answered_by(declare_upload, forget_upload),
       .path = "/uploads/{upload}",
       .method = "DELETE",
       .content = Content::nothing},
      {.id = "put_file",
       .summary = "Add a file to an upload, or replace one",
       .bind = answered_by(declare_upload_file, put_file),
       .path = "/uploads/{upload}/files/{name}",
       .method = "PUT",
       .schema = receipt_schema,
       .body = Body::file},
      {.id = "download_sectors",
       .summary = "Fetch sectors from Traveller Map into an upload, as `starlane download` does",
       .bind = answered_by(declare_download, download_sectors),
       .path = "/uploads/{upload}/download",
       .method = "POST",
       .schema = receipt_schema,
       .effort = Effort::query,
       .details =
           "It adds all of them or none. If Traveller Map cannot be reached, the status is 502."},
      {.id = "remove_file",
       .summary = "Take a file out of an upload",
       .bind = answered_by(declare_upload_file, remove_file),
       .path = "/uploads/{upload}/files/{name}",
       .method = "DELETE",
       .schema = receipt_schema},
  };
  for (Question& question : questions) question.audience = Audience::referee;
  return questions;
}

}  // namespace starlane::api
