#include "api/common/paging.hpp"

#include <utility>

#include "api/state/workspace.hpp"

namespace starlane::api {

void declare_paging(Parameters& parameters, Paging& paging, std::string_view help) {
  constexpr int farthest = 1'000'000'000;
  parameters.option("--offset N", paging.offset, 0, farthest, "Pass over this many first");
  parameters.option("--limit N", paging.limit, 0, no_limit, help);
}

int most_rows(Context& context) {
  if (context.is_command()) return no_limit;
  const Quotas& quotas = context.workspace().quotas;
  return context.output.format == report::Format::csv ? quotas.csv_rows : quotas.page_rows;
}

void expect_rows_allowed(std::int64_t rows, Context& context) {
  expect_at_most(rows, most_rows(context), "rows",
                 context.output.format == report::Format::csv ? "csv_rows" : "page_rows");
}

int rows_allowed(std::optional<int> limit, Context& context) {
  if (limit) expect_rows_allowed(*limit, context);
  return limit.value_or(most_rows(context));
}

void report_page(const Paging& paging, std::size_t total, Context& context) {
  const std::int64_t end = std::int64_t{paging.offset} + rows_allowed(paging.limit, context);
  context.outcome.total_rows = total;
  if (end > paging.offset && std::cmp_less(end, total)) context.outcome.next_offset = end;
}

}  // namespace starlane::api
