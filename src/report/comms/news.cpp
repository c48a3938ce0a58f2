#include "report/comms/news.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <string>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/journeys/words.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns news_columns() {
  return WorldLabels::columns("", "World") +
         Columns{{"week", "Week"},
                 {"weeks", holds::number},
                 {"days", "Days"},
                 {"jumps", "Jumps"},
                 {"courier_jumps", "By courier"},
                 {"parsecs", "Parsecs"},
                 {"allegiance", "Allegiance", holds::text},
                 {"by", "Last by", holds::one_of("courier|ship")}} +
         WorldLabels::columns("from", "From", holds::text.or_null());
}

void write_hearings(Table table, const Galaxy& galaxy, const campaign::News& news) {
  const campaign::Gazetteer gazetteer(galaxy);
  WorldLabels places(gazetteer);
  const std::size_t width = news_columns().size();
  Row row;
  for (const comms::Hearing& each : news.hearings) {
    row.clear();
    places.add_cells(row, each.world);
    extend(row, {comms::week_of(each.days), weeks_in(each.days), each.days, each.jumps,
                 each.courier_jumps, each.parsecs, galaxy.worlds()[each.world].allegiance,
                 each.carrier == comms::Carrier::courier ? "courier" : "ship"});
    if (each.from.valid()) places.add_cells(row, each.from);
    row.resize(width);
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_news(const Output& output, const Galaxy& galaxy, const campaign::News& news) {
  if (!is_for_people(output.format)) return write_hearings({output, news_columns()}, galaxy, news);
  Page page(output);
  page.heading(fmt::format(
      "News from {} reaches {}{}, by courier and by ships of jump-{}",
      place_label(galaxy, news.origin), text::counted(std::ssize(news.hearings), "world"),
      news.weeks ? " within " + text::counted(*news.weeks, "week") : "", news.rating.value));
  if (!news.hearings.empty()) write_hearings(page.table(news_columns()), galaxy, news);
}

Schema news_schema() { return array_of(row_of(news_columns()).named("Hearing")); }

}  // namespace starlane::report
