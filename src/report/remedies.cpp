#include "report/remedies.hpp"

#include <array>
#include <type_traits>
#include <variant>

namespace starlane::report {
namespace {

std::string_view action_word(Remedy::Action action) {
  constexpr std::array words{"compute_run", "list_runs",     "resume_run", "check_database",
                             "check_input", "list_settings", "change"};
  return words.at(static_cast<std::size_t>(action));
}

std::string change_json(const Output& output, const Remedy& step) {
  JsonObject change;
  const bool is_setting = step.setting.find('.') != std::string::npos;
  change.add("parameter", output.parameter(step.setting))
      .add("setting", is_setting ? Cell(step.setting) : Cell());
  const auto add_value = [&]<class Value>(const Value& value) {
    if constexpr (std::is_same_v<Value, Remedy::LeaveOut>) {
      change.add("value", Cell());
    } else {
      change.add("value", value);
    }
  };
  if (step.value) std::visit(add_value, *step.value);
  return change.text();
}

}  // namespace

void add_remedies(JsonObject& object, const Output& output,
                  std::span<const Suggestion> suggestions) {
  std::vector<std::string> remedies;
  for (const auto& [text, steps] : suggestions) {
    if (steps.empty()) continue;
    std::vector<std::string> changes;
    for (const Remedy& step : steps) {
      if (step.action == Remedy::Action::change_setting)
        changes.push_back(change_json(output, step));
    }
    remedies.push_back(JsonObject()
                           .add("action", action_word(steps.front().action))
                           .add("text", text)
                           .add("run", steps.front().run)
                           .add_json("changes", json_array(changes))
                           .text());
  }
  object.add_json("remedies", json_array(remedies));
}

Schema remedies_schema() {
  const Schema change = object_of({
      {"parameter", holds::text.or_null(), "Null if this request has none for it."},
      {"setting", holds::text.or_null(), "The key of the setting, if it is one."},
      {"value", any_of({holds::flag, holds::integer, holds::text}).or_null(),
       "Null means to leave the parameter out. It is missing if no value is known to work.", true},
  });
  return array_of(
      object_of({{"action", holds::one_of("change|compute_run|list_runs|resume_run|"
                                          "check_database|check_input|list_settings")},
                 {"text", holds::text, "The line of advice, or the message, that it belongs to."},
                 {"run", holds::integer.or_null(), "The run to resume."},
                 {"changes", array_of(change), "To be made together."}})
          .named("Remedy"));
}

}  // namespace starlane::report
