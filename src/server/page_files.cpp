#include "server/page_files.hpp"

#include <map>
#include <string>
#include <vector>

#include "render/atlas/atlas.hpp"
#include "server/exchange.hpp"
#include "server/http/compression.hpp"

namespace starlane::server {
namespace {

std::string_view type_of_page_file(std::string_view name) {
  if (name.ends_with(".html")) return "text/html; charset=utf-8";
  return name.ends_with(".css") ? "text/css; charset=utf-8" : "text/javascript; charset=utf-8";
}

std::map<std::string, Resource> all_page_files() {
  std::map<std::string, Resource> files;
  const auto add = [&](std::string_view name, std::string_view content) {
    files.try_emplace(std::string(name), type_of_page_file(name), std::string(content));
  };
  for (const auto& [name, content] : render::atlas_files()) add(name, content);
  add("data.js", "const atlasData = null;\n");
  return files;
}

Reply get_page_file(Exchange& exchange) {
  static const std::map<std::string, Resource> files = all_page_files();
  const api::PathSteps& steps = exchange.steps;
  std::string name = steps.contains("file") ? steps.at("file") : "index.html";
  if (steps.contains("folder")) name = steps.at("folder") + '/' + name;
  const auto file = files.find(name);
  if (file == files.end()) throw Error(ErrorKind::not_found, "there is nothing at this address");
  return file->second.reply_to(exchange.request);
}

}  // namespace

std::span<const OwnQuestion> page_questions() {
  const api::Parameter file{.name = "file", .help = "Its name"};
  static const std::vector<OwnQuestion> questions{
      {{.id = "page", .summary = "Give the live atlas", .bind = described_by({}), .path = "/"},
       get_page_file},
      {{.id = "page_file",
        .summary = "Give a script or style sheet of the atlas",
        .bind = described_by({file}),
        .path = "/{file}",
        .details = "Here `data.js` holds no data, by which the script knows that it is live."},
       get_page_file},
      {{.id = "page_file_in_folder",
        .summary = "Give such a file from a folder",
        .bind = described_by({{.name = "folder", .help = "Its folder"}, file}),
        .path = "/{folder}/{file}"},
       get_page_file},
  };
  return questions;
}

}  // namespace starlane::server
