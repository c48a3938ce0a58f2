#include "report/comparison/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <vector>

#include "report/comparison/causes.hpp"
#include "report/comparison/handovers.hpp"
#include "report/comparison/tables.hpp"
#include "report/figures.hpp"
#include "report/traffic/changes.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Fate;
using campaign::FlowChange;

template <class Item>
std::vector<Item> those(const std::vector<Item>& items, auto wanted) {
  std::vector<Item> chosen;
  std::ranges::copy_if(items, std::back_inserter(chosen), wanted);
  return chosen;
}

class ChangesPage {
 public:
  ChangesPage(Page& page, const campaign::Changes& changes, std::size_t limit)
      : page_(page), changes_(changes), rows_(changes), limit_(limit) {}

  bool was_cut() const { return cut_; }

  void write_totals(const trade::Totals& before, const trade::Totals& after) {
    Table table = page_.table(Columns{{"", "A year"}} + change_columns());
    const auto add = [&](std::string_view name, std::int64_t trade::Traffic::* figure) {
      Row row{name};
      add_change(row, before.traffic.*figure, after.traffic.*figure);
      table.row(row);
    };
    add("Credits", &trade::Traffic::credits);
    add("Passengers", &trade::Traffic::passengers);
    add("Tons", &trade::Traffic::tons);
    add("Routes", &trade::Traffic::routes);
    table.finish();
  }

  void write_worlds() {
    losers_and_winners("world", changes_.worlds, ChangeRows::columns(ChangeTable::worlds),
                       &ChangeRows::world_row);
  }

  void write_links() {
    losers_and_winners("link", changes_.links(), ChangeRows::columns(ChangeTable::links),
                       &ChangeRows::link_row);
  }

  void write_pairs() {
    write_fate(Fate::closed, "stopped trading because a world is closed or gone", "Before");
    write_fate(Fate::stopped, "stopped trading although both worlds are open", "Before");
    write_fate(Fate::started, "began to trade", "After");
    const auto kept = changes_.pairs_with(Fate::changed);
    losers_and_winners("remaining pair", kept, ChangeRows::columns(ChangeTable::pairs),
                       &ChangeRows::pair_row);
  }

 private:
  template <class Item>
  void losers_and_winners(const std::string& noun, const std::vector<Item>& items,
                          const Columns& columns, auto row_of) {
    const auto losers = those(items, [&](auto& item) { return changes_.gain(item) < 0; });
    const auto winners = those(items, [&](auto& item) { return changes_.gain(item) > 0; });
    section(text::counted(std::ssize(losers), noun) + " lost trade", losers, columns, row_of);
    section(text::counted(std::ssize(winners), noun) + " gained trade", winners, columns, row_of);
  }

  /// Of a pair that trades in one run only, that run's figure says it all.
  void write_fate(Fate fate, std::string_view what, std::string_view figure) {
    const auto pairs = changes_.pairs_with(fate);
    double credits = 0;
    for (const FlowChange& pair : pairs) credits += static_cast<double>(pair.before + pair.after);
    Columns columns = ChangeRows::columns(ChangeTable::pairs);
    for (Column& column : columns) {
      if (column.digits != Digits::grouped)
        column.heading = column.heading == figure ? "Credits" : "";
    }
    section(fmt::format("{} {}: {} credits a year", text::counted(std::ssize(pairs), "pair"), what,
                        text::rounded(credits)),
            pairs, columns, &ChangeRows::pair_row);
  }

  template <class Item>
  void section(const std::string& heading, std::vector<Item> items, const Columns& columns,
               auto row_of) {
    if (items.empty()) return;
    std::ranges::stable_sort(items, {}, [&](auto& item) { return -std::abs(changes_.gain(item)); });
    cut_ = cut_ || items.size() > limit_;
    items.resize(std::min(items.size(), limit_));
    page_.heading(heading);
    if (items.empty()) return;
    Table table = page_.table(columns);
    for (const Item& item : items) table.row((rows_.*row_of)(item));
    table.finish();
  }

  Page& page_;
  const campaign::Changes& changes_;
  ChangeRows rows_;
  std::size_t limit_;
  bool cut_ = false;
};

}  // namespace

bool write_changes_page(Page& page, const campaign::Changes& changes, std::size_t limit) {
  const auto& [before, after] = changes.runs;
  ChangesPage writer(page, changes, limit);
  const auto title_of = [](const campaign::RunInfo& run) {
    if (run.id.value != 0) return campaign::run_title(run);
    return run.plan.label.empty() ? "the galaxy after some events"
                                  : fmt::format("the galaxy after “{}”", run.plan.label);
  };
  page.heading(fmt::format("From {} to {}", title_of(before), title_of(after)));
  page.facts(cause_facts(changes, limit));
  write_handover_summary(page, changes, limit);
  if (changes.worlds.empty() && changes.links().empty() && changes.pairs().empty()) {
    page.paragraph("Every world, link and pair has the same trade in both.");
  } else {
    writer.write_totals(before.totals, after.totals);
    writer.write_worlds();
    writer.write_links();
    writer.write_pairs();
  }
  const bool has_more_traffic =
      write_traffic_summary(page, changes.comparison.gazetteer, changes.traffic, limit);
  return writer.was_cut() || has_more_traffic;
}

}  // namespace starlane::report
