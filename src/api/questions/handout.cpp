#include "campaign/secrets/handout.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <system_error>

#include "api/common/portable_page.hpp"
#include "api/common/viewpoint.hpp"
#include "api/context.hpp"
#include "api/state/workspace.hpp"
#include "base/atomic_file.hpp"
#include "campaign/runs/catalogue.hpp"
#include "report/document/table.hpp"
#include "text/decode.hpp"
#include "text/printable.hpp"

namespace starlane::api {
namespace {

constexpr std::string_view usual_handout_name = "handout.html";

struct HandoutRequest {
  std::filesystem::path out = usual_handout_name;
  std::optional<std::filesystem::path> page;
};

void declare_handout(Parameters& parameters, HandoutRequest& request) {
  if (!parameters.for_command()) return;
  parameters.option("--out FILE", request.out, "The file to write (default handout.html)");
  parameters.option("--page FILE", request.page,
                    "The starlane.html to make it from, if none is installed");
}

PortablePage page_for(const std::optional<std::filesystem::path>& file, const Context& context) {
  if (!context.body.empty()) return PortablePage(std::string(context.body));
  if (file) return PortablePage(text::read_bytes(*file));
  throw Error(ErrorKind::not_found,
              fmt::format("a handout is made from the file starlane.html, and none lies beside the "
                          "program; {}",
                          context.is_command() ? "name it with --page, or build it with scripts/web"
                                               : "send it as the body"));
}

/// What the players call the run that the referee has named; nothing for their latest.
std::optional<std::string> players_id_of_run_asked(Context& context) {
  if (context.run_id.value_or("latest") == "latest") return std::nullopt;
  const SharedRun run = context.open_run({});
  std::optional<std::string> id;
  if (!context.is_command()) {
    id = context.workspace().players.players_id(run->description().id);
  } else if (const auto number = run->info().players_id) {
    id = std::to_string(number->value);
  }
  if (id) return id;
  throw usage_error(
      fmt::format("the players may not see {}, so it makes no handout", run->description().title));
}

void expect_to_spare(const std::filesystem::path& kept, const std::filesystem::path& out) {
  if (std::error_code unknown; std::filesystem::equivalent(kept, out, unknown))
    throw usage_error(fmt::format("the handout would replace {}", kept.string()));
}

void write_handout_file(const std::filesystem::path& file, const std::string& html,
                        const std::string& title, const report::Output& output) {
  write_file_atomically(file, html);
  if (output.format == report::Format::table) {
    return output.write(
        text::printable(fmt::format("Wrote {} ({:.1f} MB), with the players' {}.", file.string(),
                                    static_cast<double>(html.size()) / 1e6, title)) +
        '\n');
  }
  report::Table table(output, {{"file", "File"}, {"bytes", "Bytes"}});
  table.row({file.string(), html.size()});
  table.finish();
}

void answer_handout(const HandoutRequest& request, Context& context) {
  if (context.view.is_dated)
    throw usage_error("a handout has the players' view of today, so it goes with no date");
  const auto page_file = request.page ? request.page : PortablePage::installed();
  const PortablePage page = page_for(page_file, context);
  if (context.is_command()) {
    expect_to_spare(context.campaign().database, request.out);
    expect_to_spare(page_file.value_or(""), request.out);
  }
  const std::unique_ptr<Context> players = context.for_players(players_id_of_run_asked(context));
  const SharedRun run = open_base({}, {.is_dated = sees_as_party(*players)}, *players);
  const History history(run, *players);
  const OpenRun::Reader reader(*run, context.observer);
  std::string html = page.with(
      make_handout(players->campaign(), *reader, history.players_timeline(), context.observer));
  if (context.is_command())
    return write_handout_file(request.out, html, run->description().title, context.output);
  context.outcome.picture = {std::string(usual_handout_name), "text/html; charset=utf-8",
                             std::move(html)};
}

}  // namespace

Questions handout_questions() {
  return {{.id = "handout",
           .summary = "Write the players' view as one HTML file, with journeys and markets",
           .bind = answered_by(declare_handout, answer_handout),
           .command = "handout",
           .examples = {"starlane handout", "starlane handout --run 2 --out week-12.html"},
           .path = "/runs/{run}/handout",
           .method = "POST",
           .content = Content::html,
           .effort = Effort::drawing,
           .audience = Audience::referee,
           .body = Body::file,
           .details = "The body is the file starlane.html. It may be empty if the server has that. "
                      "`latest` is the players' latest run."}};
}

}  // namespace starlane::api
