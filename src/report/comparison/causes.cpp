#include "report/comparison/causes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <ranges>
#include <string>

#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Causes;

std::string in_words(const campaign::FieldChange& change) {
  std::string field = change.field;
  std::ranges::replace(field, '_', ' ');
  const auto value = [](const std::string& text) {
    if (text.empty()) return std::string("none");
    return text.find_first_of(" ,") == std::string::npos ? text : '"' + text + '"';
  };
  return fmt::format("{} {} to {}", field, value(change.before), value(change.after));
}

std::string some_of(const auto& items, auto spell) {
  std::vector<std::string> words;
  words.reserve(items.size());
  for (const auto& item : items) words.push_back(spell(item));
  return text::short_list(words, 4);
}

}  // namespace

std::vector<Page::Fact> cause_facts(const campaign::Changes& changes, std::size_t most_edits) {
  const Causes& causes = changes.causes;
  WorldLabels places(changes.comparison.gazetteer);
  const auto world = [&](WorldId id) { return places[id].label; };
  const auto link = [&](Causes::Cut ends) {
    return world(ends.first) + " to " + world(ends.second);
  };
  const auto sides = [](const Causes::Embargo& two) {
    return two.first + " against " + two.second;
  };
  std::vector<Page::Fact> facts{{"Closed", some_of(causes.closed, world)},
                                {"Opened", some_of(causes.opened, world)},
                                {"Added", some_of(causes.added, world)},
                                {"Removed", some_of(causes.removed, world)},
                                {"Cut", some_of(causes.cut, link)},
                                {"Rejoined", some_of(causes.rejoined, link)},
                                {"Embargo", some_of(causes.embargoed, sides)},
                                {"Lifted", some_of(causes.lifted, sides)}};
  for (const auto& [id, fields] : causes.edited | std::views::take(most_edits)) {
    std::vector<std::string> words;
    std::ranges::transform(fields, std::back_inserter(words), in_words);
    facts.push_back({"Edited", fmt::format("{}: {}", world(id), fmt::join(words, ", "))});
  }
  if (causes.edited.size() > most_edits) {
    facts.push_back(
        {"Edited", text::counted(static_cast<std::int64_t>(causes.edited.size() - most_edits),
                                 "more world")});
  }
  for (const campaign::RuleChange& rule : causes.rules) facts.push_back({"Rule", rule.text()});
  std::erase_if(facts, [](const Page::Fact& fact) { return fact.text.empty(); });
  if (facts.empty()) facts.push_back({"Same", "worlds and rules"});
  return facts;
}

Columns cause_columns() {
  return Columns{{"kind", "Cause", holds::text}} +
         WorldLabels::columns("", "World", holds::text.or_null()) +
         WorldLabels::columns("other", "And", holds::text.or_null()) +
         Columns{{"field", "What", holds::text.or_null()},
                 {"before", "Before", holds::text.or_null()},
                 {"after", "After", holds::text.or_null()}};
}

std::size_t write_causes(const Output& output, const campaign::Changes& changes, int limit,
                         int offset) {
  int total = 0;
  const Causes& causes = changes.causes;
  WorldLabels places(changes.comparison.gazetteer);
  Table table(output, cause_columns());
  const auto add = [&](std::string_view kind, Causes::Cut worlds, Cell field = {}, Cell before = {},
                       Cell after = {}) {
    if (const int place = total++ - offset; place < 0 || place >= limit) return;
    Row row{kind};
    for (const WorldId world : {worlds.first, worlds.second}) {
      world.valid() ? places.add_cells(row, world) : extend(row, {Cell(), Cell(), Cell(), Cell()});
    }
    extend(row, {field, before, after});
    table.row(row);
  };
  for (const auto& [kind, worlds] : {std::pair{"closed", &causes.closed},
                                     {"opened", &causes.opened},
                                     {"added", &causes.added},
                                     {"removed", &causes.removed}}) {
    for (const WorldId world : *worlds) add(kind, {world, {}});
  }
  for (const auto& [world, fields] : causes.edited) {
    for (const auto& [field, before, after] : fields)
      add("edited", {world, {}}, field, before, after);
  }
  for (const Causes::Cut& ends : causes.cut) add("cut", ends);
  for (const Causes::Cut& ends : causes.rejoined) add("rejoined", ends);
  for (const auto& [one, other] : causes.embargoed) add("embargo", {}, one + '/' += other);
  for (const auto& [one, other] : causes.lifted) add("lifted", {}, one + '/' += other);
  for (const auto& [key, before, after] : causes.rules) add("rule", {}, key, before, after);
  table.finish();
  return total;
}

}  // namespace starlane::report
