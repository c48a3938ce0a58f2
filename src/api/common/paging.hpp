#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "api/context.hpp"

namespace starlane::api {

/// Which rows of a long table are wanted.
struct Paging {
  int offset = 0;
  std::optional<int> limit;
};

void declare_paging(Parameters& parameters, Paging& paging,
                    std::string_view help = "At most this many rows");

/// The rows that one answer may hold. For a command there is no limit.
int most_rows(Context& context);

/// Throws `Error` if they are more than that.
void expect_rows_allowed(std::int64_t rows, Context& context);

/// `limit`, or else `most_rows`. Throws `Error` if it is above that.
int rows_allowed(std::optional<int> limit, Context& context);

/// Tells the client of a table of `total` rows, and where its next page starts.
void report_page(const Paging& paging, std::size_t total, Context& context);

/// Leaves only the page in `rows`, and reports it.
template <class Row>
void keep_page(std::vector<Row>& rows, const Paging& paging, Context& context) {
  report_page(paging, rows.size(), context);
  rows.erase(rows.begin(),
             rows.begin() + std::min<std::ptrdiff_t>(paging.offset, std::ssize(rows)));
  const int limit = rows_allowed(paging.limit, context);
  if (std::ssize(rows) > limit) rows.erase(rows.begin() + limit, rows.end());
}

}  // namespace starlane::api
