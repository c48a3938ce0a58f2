#include <fmt/core.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "api/common/zip.hpp"
#include "api/context.hpp"
#include "api/questions/bodies.hpp"
#include "base/atomic_file.hpp"
#include "report/document/table.hpp"
#include "starlane/formats/load.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"
#include "wiki/pages.hpp"

namespace starlane::api {
namespace {

struct WikiRequest {
  std::vector<std::string> pages;
  std::filesystem::path out = "wiki";
  std::optional<std::filesystem::path> templates;
};

std::vector<report::Column> wiki_text_columns() {
  return {{"file", report::holds::text}, {"text", report::holds::text}};
}

report::Schema wiki_texts_schema() {
  return report::array_of(report::row_of(wiki_text_columns()).named("WikiFile"));
}

/// `noun` is what each file is.
void save_wiki_files(const std::vector<formats::MemoryFile>& files,
                     const std::filesystem::path& folder, std::string_view noun,
                     const report::Output& output) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    throw Error(ErrorKind::system,
                fmt::format("cannot make folder {}: {}", folder.string(), error.message()));
  }
  for (const auto& [name, text] : files) write_file_atomically(folder / name, text);
  if (output.format == report::Format::table) {
    return output.write(
        text::printable(fmt::format("Wrote {} to {}.", text::counted(std::ssize(files), noun),
                                    folder.string())) +
        '\n');
  }
  report::Table table(output, {{"file", "File", report::holds::text}, {"bytes", "Bytes"}});
  for (const auto& [name, text] : files) table.row({(folder / name).string(), text.size()});
  table.finish();
}

void declare_wiki(Parameters& parameters, WikiRequest& request) {
  if (parameters.for_command()) {
    parameters.option("--out FOLDER", request.out, "Where to write the pages (default wiki)");
    parameters.option("--templates FOLDER", request.templates,
                      "Use the templates there in place of the built-in ones of their names");
  }
  parameters.option("--page NAME", request.pages,
                    "Only the page with this file name, such as sectors.wiki; repeatable");
  parameters.setting("--rules SET", "market.rules",
                     "What prices the trade goods: t5 (default) or classic");
}

std::vector<formats::MemoryFile> wiki_pages_for(const WikiRequest& request, Context& context) {
  const wiki::Sources own = request.templates ? wiki::read_sources(*request.templates)
                                              : read_wiki_templates(context.body);
  const SharedRun run = context.run();
  const OpenRun::Reader reader(*run, context.observer);
  const std::vector<wiki::Page> pages = wiki::pages_named(run->galaxy(), request.pages);
  std::vector<std::string> texts =
      write_pages(context.campaign(), *reader, pages, own, context.observer);
  std::vector<formats::MemoryFile> files;
  files.reserve(pages.size());
  for (std::size_t at = 0; at < pages.size(); ++at)
    files.push_back({pages[at].file, std::move(texts[at])});
  return files;
}

void answer_wiki(const WikiRequest& request, Context& context) {
  const std::vector<formats::MemoryFile> files = wiki_pages_for(request, context);
  if (context.is_command()) return save_wiki_files(files, request.out, "page", context.output);
  report::Table table(context.output, wiki_text_columns());
  for (const auto& [name, text] : files) table.row({name, text});
  table.finish();
}

void answer_wiki_archive(const WikiRequest& request, Context& context) {
  context.outcome.picture = {"wiki.zip", zip_media_type, zipped(wiki_pages_for(request, context))};
}

void answer_wiki_index(Context& context) {
  const SharedRun run = context.run();
  report::Table table(context.output, {{"file", report::holds::text}});
  for (const wiki::Page& page : wiki::pages_of(run->galaxy())) table.row({page.file});
  table.finish();
}

std::vector<formats::MemoryFile> wiki_template_files() {
  std::vector<formats::MemoryFile> files;
  for (auto& [name, source] : wiki::built_in_sources())
    files.push_back({name + std::string(wiki::template_extension), std::move(source)});
  return files;
}

void declare_wiki_templates(Parameters& parameters, std::filesystem::path& out) {
  out = "wiki-templates";
  if (parameters.for_command())
    parameters.option("--out FOLDER", out, "Where to write them (default wiki-templates)");
}

void answer_wiki_templates(const std::filesystem::path& out, Context& context) {
  std::vector<formats::MemoryFile> files = wiki_template_files();
  if (!context.is_command()) {
    context.outcome.picture = {"wiki-templates.zip", zip_media_type, zipped(files)};
    return;
  }
  const std::size_t kept = std::erase_if(files, [&](const formats::MemoryFile& file) {
    std::error_code unknown;
    return std::filesystem::exists(out / file.name, unknown);
  });
  if (kept > 0) {
    context.observer.note(fmt::format("kept {} that {} had already",
                                      text::counted(static_cast<std::int64_t>(kept), "template"),
                                      out.string()));
  }
  save_wiki_files(files, out, "template", context.output);
  context.hint(fmt::format("Change any of them, and then: {}",
                           context.command_line({"wiki", "--templates", out.string()})));
}

/// The same question of a client that sends its own templates.
Question with_own_templates(Question question, std::string_view id) {
  question.id = id;
  question.command = {};
  question.examples = {};
  question.method = "POST";
  question.audience = Audience::referee;
  question.body = Body::json;
  question.body_schema = wiki_templates_schema;
  question.details = "As by GET, but the templates in the body replace the built-in ones.";
  return question;
}

}  // namespace

Questions wiki_questions() {
  const Question texts{
      .id = "wiki",
      .summary = "Write a run as MediaWiki pages: tables of worlds, and summaries in prose",
      .bind = answered_by(declare_wiki, answer_wiki),
      .command = "wiki",
      .examples = {"starlane wiki --out pages", "starlane wiki --as-player --templates mine"},
      .path = "/runs/{run}/wiki",
      .schema = wiki_texts_schema,
      .effort = Effort::drawing};
  const Question archive{.id = "wiki_archive",
                         .summary = "Give a run's wiki pages as a ZIP file",
                         .bind = answered_by(declare_wiki, answer_wiki_archive),
                         .path = "/runs/{run}/wiki/archive",
                         .content = Content::archive,
                         .effort = Effort::drawing};
  return {texts,
          archive,
          with_own_templates(archive, "wiki_archive_from_templates"),
          with_own_templates(texts, "wiki_from_templates"),
          {.id = "wiki_index",
           .summary = "List the file names of a run's wiki pages",
           .bind = answered_by(answer_wiki_index),
           .path = "/runs/{run}/wiki/index",
           .schema =
               [] { return report::array_of(report::object_of({{"file", report::holds::text}})); }},
          {.id = "wiki_templates",
           .summary = "Give the built-in templates of the wiki pages, to be changed",
           .bind = answered_by(declare_wiki_templates, answer_wiki_templates),
           .command = "wiki templates",
           .examples = {"starlane wiki templates --out mine"},
           .path = "/wiki/templates",
           .content = Content::archive}};
}

}  // namespace starlane::api
