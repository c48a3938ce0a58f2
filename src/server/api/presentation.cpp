#include "server/api/presentation.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

#include "server/api/ship_order.hpp"
#include "server/http/refusal.hpp"
#include "text/file_name.hpp"

namespace starlane::server {

using report::Format;

Format read_format(Query& query) {
  return query.choice<Format>("format", {{"json", Format::json}, {"csv", Format::csv}});
}

Reply written(Format format, std::string_view stem, const Writer& write) {
  std::string body;
  write({.format = format,
         .write = [&](std::string_view text) { body += text; },
         .control = parameter_for});
  if (format == Format::json) return reply_with(json_type, std::move(body));
  return as_download(reply_with("text/csv; charset=utf-8", std::move(body)),
                     fmt::format("{}.csv", stem));
}

Reply as_download(Reply reply, std::string_view name) {
  const std::size_t dot = name.rfind('.');
  const std::string safe = text::safe_file_name(name.substr(0, dot)) += name.substr(dot);
  reply.headers.emplace_back("Content-Disposition",
                             "attachment; filename*=UTF-8''" + percent_encoded(safe));
  return reply;
}

std::string json_array(const std::vector<std::string>& values) {
  return fmt::format("[{}]", fmt::join(values, ", "));
}

int read_limit(Call& call, Format format) {
  const bool csv = format == Format::csv;
  const int most = csv ? call.limits().csv_rows : call.limits().page_rows;
  const int limit = call.query.integer("limit", 0, std::numeric_limits<int>::max()).value_or(most);
  expect_at_most(limit, most, "rows", csv ? "csv_rows" : "page_rows");
  return limit;
}

Paging::Paging(Call& call)
    : call_(call),
      format_(read_format(call.query)),
      offset_(call.query.integer("offset", 0, 1'000'000'000).value_or(0)),
      limit_(read_limit(call, format_)) {}

Reply Paging::of_total(std::size_t total, Reply page) const {
  page.headers.emplace_back("X-Total-Count", std::to_string(total));
  return with_more(std::cmp_less(offset_ + limit_, total), std::move(page));
}

Reply Paging::with_more(bool more, Reply page) const {
  if (!more || limit_ == 0) return page;
  std::string path;
  for (const std::string& step : path_of(call_.request.target)) path += '/' + percent_encoded(step);
  const std::string query = call_.query.with("offset", std::to_string(offset_ + limit_));
  page.headers.emplace_back("Link", fmt::format("<{}?{}>; rel=\"next\"", path, query));
  return page;
}

}  // namespace starlane::server
