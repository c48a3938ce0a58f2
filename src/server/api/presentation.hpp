#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/document/output.hpp"
#include "server/call.hpp"

namespace starlane::server {

using Writer = std::function<void(const report::Output&)>;

report::Format read_format(Query& query);

/// What `write` writes. CSV comes as a download called `stem`.csv.
Reply written(report::Format format, std::string_view stem, const Writer& write);

/// Has the browser save the body under `name`, which may be any text.
Reply as_download(Reply reply, std::string_view name);

/// "[a, b]" of values that are JSON already.
std::string json_array(const std::vector<std::string>& values);

/// The parameter `limit`, within the limit on the rows of a page.
int read_limit(Call& call, report::Format format = report::Format::json);

/// One page of a long table. The body is the command line's, and headers lead to the rest.
class Paging {
 public:
  explicit Paging(Call& call);

  report::Format format() const { return format_; }
  int offset() const { return offset_; }
  int limit() const { return limit_; }

  template <class Row>
  std::span<const Row> part_of(const std::vector<Row>& rows) const {
    const auto rest = std::span(rows).subspan(std::min<std::size_t>(offset_, rows.size()));
    return rest.first(std::min<std::size_t>(limit_, rest.size()));
  }

  /// `page` with the headers for a table of `total` rows.
  Reply of_total(std::size_t total, Reply page) const;
  /// Likewise, where all that is known is whether more rows follow.
  Reply with_more(bool more, Reply page) const;

 private:
  Call& call_;
  report::Format format_;
  int offset_;
  int limit_;
};

}  // namespace starlane::server
