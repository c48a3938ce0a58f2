#include "cli/queries/diff_page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <vector>

#include "cli/output/numbers.hpp"
#include "cli/output/page.hpp"
#include "cli/queries/figures.hpp"
#include "cli/runs/rules_text.hpp"

namespace starlane::cli {
namespace {

using store::FlowChange;
using store::WorldChange;

std::string run_title(const store::RunInfo& run) {
  return run.plan.label.empty() ? fmt::format("run {}", run.id.value)
                                : fmt::format("run {} ({})", run.id.value, run.plan.label);
}

template <class Item>
std::vector<Item> those(const std::vector<Item>& items, auto wanted) {
  std::vector<Item> chosen;
  std::ranges::copy_if(items, std::back_inserter(chosen), wanted);
  return chosen;
}

class DiffPage {
 public:
  DiffPage(Format format, Changes& changes, std::size_t limit)
      : page_(format), changes_(changes), limit_(limit) {}

  Page& page() { return page_; }
  bool was_cut() const { return cut_; }

  void print_causes(const store::Change<store::RunInfo>& runs) {
    const auto in_both = [](const WorldChange& w) { return w.exists.before && w.exists.after; };
    std::vector<Page::Fact> facts{
        {"Closed",
         worlds_that([&](auto& w) { return in_both(w) && w.after.closed > w.before.closed; })},
        {"Opened",
         worlds_that([&](auto& w) { return in_both(w) && w.after.closed < w.before.closed; })},
        {"Added", worlds_that([](auto& w) { return !w.exists.before; })},
        {"Removed", worlds_that([](auto& w) { return !w.exists.after; })},
        {"Edited", worlds_that([](auto& w) { return w.edited; })},
    };
    for (const RuleChange& rule : changed_rules(runs.before.plan.rules, runs.after.plan.rules)) {
      facts.push_back({"Rule", rule.text()});
    }
    std::erase_if(facts, [](const Page::Fact& fact) { return fact.text.empty(); });
    if (facts.empty()) facts.push_back({"Same", "worlds and rules"});
    page_.facts(facts);
  }

  void print_totals(const trade::Totals& before, const trade::Totals& after) {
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

  void print_worlds() {
    losers_and_winners("world", changes_.worlds(), Changes::world_columns(), &Changes::world_row);
  }

  void print_links() {
    losers_and_winners("link", changes_.links(), Changes::link_columns(), &Changes::link_row);
  }

  void print_pairs() {
    print_fate(Fate::closed, "stopped trading because a world is closed or gone", "Before");
    print_fate(Fate::stopped, "stopped trading although both worlds are open", "Before");
    print_fate(Fate::started, "began to trade", "After");
    const auto kept =
        those(changes_.pairs(), [&](auto& p) { return changes_.fate(p) == Fate::changed; });
    losers_and_winners("remaining pair", kept, Changes::pair_columns(), &Changes::pair_row);
  }

 private:
  std::string worlds_that(auto holds) {
    std::vector<std::string> labels;
    for (const WorldId world : changes_.comparison().worlds.ids()) {
      if (holds(changes_.comparison().worlds[world])) labels.push_back(changes_.label(world));
    }
    return short_list(labels, 4);
  }

  template <class Item>
  void losers_and_winners(const std::string& noun, const std::vector<Item>& items,
                          const Columns& columns, auto row_of) {
    const auto losers = those(items, [&](auto& item) { return changes_.gain(item) < 0; });
    const auto winners = those(items, [&](auto& item) { return changes_.gain(item) > 0; });
    section(counted(std::ssize(losers), noun) + " lost trade", losers, columns, row_of);
    section(counted(std::ssize(winners), noun) + " gained trade", winners, columns, row_of);
  }

  /// Of a pair that trades in one run only, that run's figure says it all.
  void print_fate(Fate fate, std::string_view what, std::string_view figure) {
    const auto pairs = those(changes_.pairs(), [&](auto& p) { return changes_.fate(p) == fate; });
    double credits = 0;
    for (const FlowChange& pair : pairs) credits += static_cast<double>(pair.before + pair.after);
    Columns columns = Changes::pair_columns();
    for (Column& column : columns) {
      if (column.digits != Digits::grouped)
        column.heading = column.heading == figure ? "Credits" : "";
    }
    section(fmt::format("{} {}: {} credits a year", counted(std::ssize(pairs), "pair"), what,
                        rounded(credits)),
            pairs, columns, &Changes::pair_row);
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
    for (const Item& item : items) table.row((changes_.*row_of)(item));
    table.finish();
  }

  Page page_;
  Changes& changes_;
  std::size_t limit_;
  bool cut_ = false;
};

}  // namespace

void print_diff_page(Format format, const store::Change<store::RunInfo>& runs, Changes& changes,
                     std::size_t limit) {
  DiffPage diff(format, changes, limit);
  diff.page().heading(fmt::format("From {} to {}", run_title(runs.before), run_title(runs.after)));
  diff.print_causes(runs);
  if (changes.worlds().empty() && changes.links().empty() && changes.pairs().empty()) {
    return diff.page().paragraph("Every world, link and pair has the same trade in both.");
  }
  diff.print_totals(runs.before.totals, runs.after.totals);
  diff.print_worlds();
  diff.print_links();
  diff.print_pairs();
  if (!diff.was_cut()) return;
  diff.page().paragraph(
      "These are the greatest changes, in credits a year. --limit shows more, and --only worlds, "
      "links or pairs shows all of one kind.");
}

}  // namespace starlane::cli
