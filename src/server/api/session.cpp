#include <map>
#include <span>
#include <string>

#include "base/embedded_file.hpp"
#include "campaign/queries/measures.hpp"
#include "render/atlas/atlas.hpp"
#include "server/api/cargo_order.hpp"
#include "server/api/handlers.hpp"
#include "server/api/ship_order.hpp"
#include "server/call.hpp"
#include "server/http/compression.hpp"

namespace starlane::server {

/// Just openapi.json.
std::span<const EmbeddedFile> api_files();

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

}  // namespace

Reply get_page_file(Call& call) {
  static const std::map<std::string, Resource> files = all_page_files();
  std::string name = call.steps.contains("file") ? call.steps.at("file") : "index.html";
  if (call.steps.contains("folder")) name = call.steps.at("folder") + '/' + name;
  const auto file = files.find(name);
  if (file == files.end()) throw Error(ErrorKind::not_found, "there is nothing at this address");
  return file->second.reply_to(call.request);
}

Reply get_description(Call& call) {
  static const Resource description(json_type, std::string(api_files().front().content));
  return description.reply_to(call.request);
}

Reply get_session(Call& call) {
  report::JsonObject limits;
  for (const LimitField& field : limit_fields) limits.add(field.key, call.limits().*field.member);
  report::JsonObject figures;
  for (const auto& measure : campaign::all_measures()) figures.add(measure.key, measure.title);
  const Guard& guard = call.holdings.guard;
  return reply_with(report::JsonObject()
                        .add("version", STARLANE_VERSION)
                        .add("role", call.role == Role::referee ? "referee" : "player")
                        .add("shared", guard.is_shared())
                        .add("player_addresses", guard.player_addresses())
                        .add("default_run", call.holdings.library.default_id())
                        .add("ship", ship_defaults(call.campaign().settings))
                        .add("figures", figures)
                        .add("cargo", cargo_defaults(call.campaign().settings))
                        .add("limits", limits));
}

}  // namespace starlane::server
