#include "report/trading/book.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <optional>

#include "api/common/trading.hpp"
#include "text/decode.hpp"
#include "trading/settings.hpp"

namespace starlane::api {
namespace {

void answer_book(Context& context) {
  const campaign::Outfit whole = outfit(context.campaign(), context.observer);
  trading::read_book(whole.campaign.settings,
                     [&](std::string_view sentence) { context.observer.note(sentence); });
  report::write_book(context.output, whole.campaign.settings);
}

struct BookRequest {
  std::optional<std::filesystem::path> file;
  std::string name;
};

void declare_book_file(Parameters& parameters, BookRequest& request) {
  if (parameters.for_command()) {
    parameters.option("FILE", request.file, "Settings in TOML, or goods in CSV").require();
  } else {
    parameters.option("NAME", request.name, "The name of the file, for messages").require();
  }
}

campaign::BookFile book_file_of(const BookRequest& request, const Context& context) {
  if (request.file)
    return {request.file->string(), text::read_text_file(*request.file), request.file};
  std::optional<text::Decoded> decoded = text::decode(std::string(context.body));
  if (!decoded) throw Error(fmt::format("{} is not text; save a spreadsheet as CSV", request.name));
  return {request.name, std::move(decoded->text)};
}

void answer_book_file(const BookRequest& request, Context& context) {
  const campaign::BookFile file = book_file_of(request, context);
  load_book(context.campaign(), file, if_no_database(context), context.observer);
  context.hint(
      fmt::format("The campaign now plays by {}; `starlane book` shows its goods.", file.name));
}

void answer_book_reset(Context& context) {
  reset_book(context.campaign(), context.observer);
  context.hint("The campaign now plays by the built-in tables.");
}

}  // namespace

Questions book_questions() {
  const Binder show = [](Parameters& parameters) {
    declare_goods_file(parameters);
    return answer_book;
  };
  return {{.id = "book",
           .summary = "Show the table of goods, or play by another book's",
           .bind = show,
           .command = "book",
           .examples = {"starlane book --format csv > goods.csv", "starlane book load goods.csv"},
           .path = "/book",
           .content = Content::table,
           .schema = report::book_schema},
          {.id = "load_book",
           .summary = "Keep another book's tables in the campaign",
           .bind = answered_by(declare_book_file, answer_book_file),
           .command = "book load",
           .examples = {"starlane book load frontier.toml"},
           .path = "/book",
           .method = "POST",
           .content = Content::nothing,
           .effort = Effort::query,
           .audience = Audience::referee,
           .changes_campaign = true,
           .body = Body::file,
           .details = "The body is settings in TOML, or goods in CSV. Its tables take the place of "
                      "those of the same names; if it is faulty, nothing changes."},
          {.id = "reset_book",
           .summary = "Go back to the built-in tables",
           .bind = answered_by(answer_book_reset),
           .command = "book reset",
           .examples = {"starlane book reset"},
           .path = "/book",
           .method = "DELETE",
           .content = Content::nothing,
           .effort = Effort::query,
           .audience = Audience::referee,
           .changes_campaign = true}};
}

}  // namespace starlane::api
