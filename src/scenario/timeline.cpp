#include "scenario/timeline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "scenario/reading.hpp"
#include "starlane/base/error.hpp"
#include "text/suggest.hpp"

namespace starlane::scenario {
namespace {

class TimelineReader {
 public:
  explicit TimelineReader(std::string source) : source_{std::move(source)} {}

  Timeline read(const toml::table& document) && {
    for (const auto& [key, node] : document) read_entry(key, node);
    if (timeline_.events.empty() && timeline_.faults.empty())
      timeline_.faults.push_back(
          {{source_.name}, "there is no event; each begins with [[events]]"});
    sort_by_date(timeline_.events);
    return std::move(timeline_);
  }

 private:
  void complain(const auto& item, std::string message) {
    timeline_.faults.push_back({source_.origin_of(item), std::move(message)});
  }

  void read_entry(const toml::key& key, const toml::node& node) {
    const auto is_among = [&](const auto& keys) { return std::ranges::count(keys, key.str()) > 0; };
    if (key == "title") {
      timeline_.title = mention_in(node, key, source_, timeline_.faults).value_or(Mention()).text;
    } else if (key == "events") {
      read_events(node);
    } else if (key == "worlds") {
      complain(key, "an edit belongs to an event, as in [events.worlds.NAME] below its [[events]]");
    } else if (is_among(scenario_keys()) || is_among(event_keys_)) {
      complain(key, fmt::format("{} belongs to an event, below a line [[events]]", key.str()));
    } else {
      complain(key,
               "a key " + text::not_one_of(key.str(), std::vector<std::string>{"title", "events"}));
    }
  }

  void read_events(const toml::node& node) {
    const std::string shape = "each event begins with [[events]], in two pairs of brackets";
    const auto* list = node.as_array();
    if (list == nullptr) return complain(node, shape);
    for (const toml::node& item : *list) {
      const auto* table = item.as_table();
      table == nullptr ? complain(item, shape) : read_event(*table);
    }
  }

  void read_event(const toml::table& table) {
    Event event{.changes = read_scenario(table, source_, event_keys_)};
    if (const toml::node* at = table.get("at"))
      event.at = mention_in(*at, "at", source_, timeline_.faults);
    if (const toml::node* secret = table.get("secret")) {
      event.secret = secret->value_or(false);
      if (!secret->is_boolean()) complain(*secret, "secret takes true or false, without quotes");
    }
    if (const auto date = date_of(table)) {
      event.date = *date;
      timeline_.events.push_back(std::move(event));
    } else {
      timeline_.faults.insert(timeline_.faults.end(), event.changes.faults.begin(),
                              event.changes.faults.end());
    }
  }

  std::optional<calendar::Date> date_of(const toml::table& event) {
    const std::string example = R"(date = "187-1107")";
    const toml::node* node = event.get("date");
    if (node == nullptr) {
      complain(event, "this event needs a date, as in " + example);
    } else if (!node->is_string()) {
      complain(*node, "date takes DAY-YEAR in quotes, as in " + example);
    } else {
      try {
        return calendar::parse_date("date", node->as_string()->get());
      } catch (const Error& error) {
        complain(*node, error.what());
      }
    }
    return std::nullopt;
  }

  Source source_;
  std::vector<std::string> event_keys_{"date", "at", "secret"};
  Timeline timeline_;
};

}  // namespace

Timeline parse_timeline(std::string_view toml, const std::string& source) {
  return TimelineReader(source).read(text::parse_toml_table(toml, source));
}

Scenario parse_stored_changes(std::string_view toml, const std::string& source) {
  return read_scenario(text::parse_toml_table(toml, source), {source, false});
}

void sort_by_date(std::vector<Event>& events) {
  std::ranges::stable_sort(events, {}, &Event::date);
}

}  // namespace starlane::scenario
