#include "server/questions.hpp"

#include <fmt/core.h>

#include <utility>

#include "api/state/client_context.hpp"
#include "server/http/compression.hpp"
#include "server/http/conditions.hpp"
#include "server/status.hpp"
#include "text/file_name.hpp"

namespace starlane::server {
namespace {

/// Has the browser save the body under `name`, which may be any text.
Reply as_download(Reply reply, std::string_view name) {
  const std::size_t dot = name.rfind('.');
  const std::string safe = text::safe_file_name(name.substr(0, dot)) += name.substr(dot);
  reply.headers.emplace_back("Content-Disposition",
                             "attachment; filename*=UTF-8''" + percent_encoded(safe));
  return reply;
}

Reply reply_for(const Exchange& exchange, api::Context& context, std::string text) {
  api::Outcome& outcome = context.outcome;
  if (auto& picture = outcome.picture) {
    return as_download(reply_with(picture->media_type, std::move(picture->bytes)), picture->name);
  }
  if (const auto& lasting = outcome.lasting) {
    const auto make = [&] { return std::make_shared<Resource>(json_type, lasting->make()); };
    return exchange.workspace.cache.get(lasting->key, make)->reply_to(exchange.request);
  }
  const api::Question& question = *exchange.inquiry.operation().question;
  if (context.output.format == report::Format::csv) {
    return as_download(reply_with("text/csv; charset=utf-8", std::move(text)),
                       fmt::format("{}.csv", outcome.title.empty() ? question.id : outcome.title));
  }
  const HttpStatus status = status_of(question.content);
  return status == HttpStatus::no_content ? Reply{status}
                                          : reply_with(json_type, std::move(text), status);
}

std::string link_to_page(const Exchange& exchange, std::int64_t offset) {
  std::string path;
  for (const std::string& step : path_of(exchange.request.target))
    path += '/' + percent_encoded(step);
  return fmt::format("<{}?{}>; rel=\"next\"", path,
                     exchange.query.with("offset", std::to_string(offset)));
}

}  // namespace

Reply answer(Exchange& exchange) {
  std::string text;
  api::ClientContext context(exchange.workspace, exchange.observer, exchange.audience);
  context.body = exchange.request.body;
  context.output.write = [&](std::string_view more) { text += more; };
  context.before_writing = [&](bool exists) {
    check_conditions_of_change(exchange.request, exists);
  };
  exchange.inquiry.answer(exchange.steps, exchange.query.arguments(), context);

  Reply reply = reply_for(exchange, context, std::move(text));
  const api::Outcome& outcome = context.outcome;
  if (outcome.total_rows)
    reply.headers.emplace_back("X-Total-Count", std::to_string(*outcome.total_rows));
  if (outcome.next_offset)
    reply.headers.emplace_back("Link", link_to_page(exchange, *outcome.next_offset));
  reply.hold = outcome.patience;
  return reply;
}

}  // namespace starlane::server
