#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "report/findings.hpp"
#include "server/api/bodies.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"
#include "server/api/upload_reading.hpp"
#include "server/http/conditions.hpp"

namespace starlane::server {
namespace {

report::JsonObject receipt_for(const Upload& upload) {
  report::JsonObject object;
  report::Table files = object.add("id", upload.id).table("files", {{"name"}, {"bytes"}});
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

Reply review_of(const Call& call, const Upload& upload) {
  campaign::Findings findings = read_upload(call.campaign(), upload);
  std::vector<formats::Diagnostic>& diagnostics = findings.loaded.diagnostics;
  if (const int most = call.limits().page_rows; std::ssize(diagnostics) > most) {
    std::ranges::stable_partition(
        diagnostics, [](const auto& each) { return each.severity == formats::Severity::error; });
    diagnostics.resize(most);
  }
  const Reply check = written(report::Format::json, "findings", [&](const report::Output& output) {
    report::write_findings(output, findings);
  });
  report::JsonObject positions;
  for (const auto& [name, position] : upload.positions) {
    positions.add_json(name, fmt::format("[{}, {}]", position.x, position.y));
  }
  report::JsonObject object = receipt_for(upload);
  write_placed(object.table("placed", {{"name"}, {"x"}, {"y"}, {"worlds"}}),
               findings.loaded.galaxy);
  return reply_with(object.add("unplaced", findings.unplaced)
                        .add("positions", positions)
                        .add("skip_bad_lines", upload.skip_bad_lines)
                        .add_json("findings", *check.body));
}

const std::string& file_name_in(const Call& call) {
  const std::string& name = call.steps.at("name");
  if (name.find_first_not_of('.') != std::string::npos &&
      name.find_first_of("/\\") == std::string::npos) {
    return name;
  }
  throw Error(ErrorKind::usage, "a file takes a plain name, without a folder");
}

}  // namespace

Reply post_upload(Call& call) {
  return reply_with(receipt_for(call.holdings.uploads.add()), HttpStatus::created);
}

Reply get_upload(Call& call) {
  call.query.refuse_the_rest();
  return review_of(call, call.holdings.uploads.get(call.steps.at("upload")));
}

Reply patch_upload(Call& call) {
  const UploadChanges changes = read_upload_changes(call.request.body);
  return review_of(call, call.holdings.uploads.change(call.steps.at("upload"), [&](Upload& upload) {
    upload.positions = changes.positions.value_or(upload.positions);
    upload.skip_bad_lines = changes.skip_bad_lines.value_or(upload.skip_bad_lines);
  }));
}

Reply delete_upload(Call& call) {
  call.holdings.uploads.forget(call.steps.at("upload"));
  return {HttpStatus::no_content};
}

Reply put_file(Call& call) {
  const std::string& name = file_name_in(call);
  const auto content = std::make_shared<const std::string>(call.request.body);
  return reply_with(
      receipt_for(call.holdings.uploads.change(call.steps.at("upload"), [&](Upload& upload) {
        check_conditions_of_change(call.request, upload.files.contains(name));
        upload.files[name] = content;
      })));
}

Reply delete_file(Call& call) {
  const std::string& name = file_name_in(call);
  return reply_with(
      receipt_for(call.holdings.uploads.change(call.steps.at("upload"), [&](Upload& upload) {
        if (upload.files.erase(name) > 0) return;
        throw Error(ErrorKind::not_found, fmt::format("the upload has no file \"{}\"", name));
      })));
}

}  // namespace starlane::server
