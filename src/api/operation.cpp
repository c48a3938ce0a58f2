#include "api/operation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <variant>

#include "api/quotas.hpp"
#include "api/state/workspace.hpp"
#include "api/table.hpp"
#include "report/document/cancellable.hpp"
#include "settings/defaults.hpp"
#include "text/scan.hpp"

namespace starlane::api {
namespace {

const settings::Value& default_of(const Parameter& parameter) {
  return settings::defaults().entries.at(parameter.setting).value;
}

double parse_decimal(std::string_view label, std::string_view text) {
  std::string_view fraction = text;
  const std::string_view whole = text::take_until(fraction, '.');
  if (!text::is_number(whole) || !(fraction.empty() || text::is_number(fraction))) {
    throw usage_error(fmt::format("{} must be a number, not \"{}\"", label, text));
  }
  double number = 0;
  for (const char digit : whole) number = (10 * number) + (digit - '0');
  double scale = 1;
  for (const char digit : fraction.substr(0, std::numeric_limits<double>::digits10)) {
    number = (10 * number) + (digit - '0');
    scale *= 10;
  }
  return number / scale;
}

std::vector<settings::Value> parse_list(const std::vector<std::string>& texts) {
  std::vector<settings::Value> items;
  for (std::string_view rest : texts) {
    while (!rest.empty()) {
      const std::string_view item = text::trim(text::take_until(rest, ','));
      if (!item.empty()) items.emplace_back(std::string(item));
    }
  }
  return items;
}

settings::Value setting_value(const Parameter& parameter, std::string_view label,
                              const std::vector<std::string>& texts) {
  const settings::Value& usual = default_of(parameter);
  const std::string& text = texts.front();
  if (std::holds_alternative<bool>(usual)) return parse_flag(label, text);
  if (std::holds_alternative<std::int64_t>(usual)) return parse_integer(label, text, 0, no_limit);
  if (std::holds_alternative<double>(usual)) return parse_decimal(label, text);
  if (std::holds_alternative<std::string>(usual)) return text;
  return parse_list(texts);
}

void take_pair(const Parameter& parameter, std::string_view label, const std::string& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos) {
    std::string shape = parameter.value_name;
    std::ranges::replace(shape, ' ', ':');
    throw usage_error(fmt::format("{} takes {}, not \"{}\"", label, shape, text));
  }
  parameter.take(label, text.substr(0, colon));
  parameter.take(label, text.substr(colon + 1));
}

void take_values(const Parameter& parameter, const std::vector<std::string>& texts,
                 Context& context) {
  if (texts.empty() && !parameter.required) return;
  const std::string label = '`' + parameter.name + '`';
  if (texts.empty()) throw usage_error(label + " is missing");
  expect_at_most(std::ssize(texts), context.workspace().quotas.repeats, "values of a parameter",
                 "repeats");
  if (texts.size() > 1 && !parameter.repeats) throw usage_error(label + " is given more than once");
  if (!parameter.setting.empty()) {
    context.change_setting({parameter.setting, setting_value(parameter, label, texts), label});
    return;
  }
  for (const std::string& text : texts) {
    parameter.values == 2 ? take_pair(parameter, label, text) : parameter.take(label, text);
  }
}

}  // namespace

std::string Operation::id() const {
  return fmt::format("{}{}", question->id, form == Form::sheet ? "_sheet" : "");
}

std::string Operation::summary() const {
  return form == Form::sheet ? fmt::format("Draw that {}", question->sheet_of)
                             : std::string(question->summary);
}

std::string Operation::path() const {
  return fmt::format("{}{}", question->path, form == Form::sheet ? "/sheet" : "");
}

bool Operation::has_in_path(const Parameter& parameter) const {
  return question->path.find('{' + parameter.name + '}') != std::string_view::npos;
}

std::vector<Operation> all_operations() {
  std::vector<Operation> operations;
  for (const Question& question : all_questions()) {
    if (question.path.empty()) continue;
    operations.push_back({&question, Form::data});
    if (!question.sheet_of.empty()) operations.push_back({&question, Form::sheet});
  }
  return operations;
}

report::Schema schema_of(const Parameter& parameter) {
  namespace holds = report::holds;
  if (!parameter.setting.empty()) {
    constexpr std::array by_alternative{holds::flag, holds::integer, holds::number, holds::text,
                                        holds::text};
    return by_alternative.at(default_of(parameter).index());
  }
  report::Schema one(parameter.type);
  one.words = parameter.choices;
  return parameter.repeats ? report::array_of(one) : one;
}

Inquiry::Inquiry(const Operation& operation)
    : operation_(operation),
      parameters_(operation.form),
      answer_(operation.question->bind(parameters_)) {
  if (operation.content() != Content::table) return;
  parameters_.choice<report::Format>("--format FORMAT", format_,
                                     {{"json", report::Format::json}, {"csv", report::Format::csv}},
                                     "How to write the answer");
}

void Inquiry::answer(const PathSteps& steps, const Arguments& arguments, Context& context) {
  refuse_unknown(arguments);
  context.form = operation_.form;
  if (const auto run = steps.find("run"); run != steps.end()) context.name_run(run->second);
  for (const Parameter& parameter : parameters_.all()) {
    std::vector<std::string> texts;
    if (const auto step = steps.find(parameter.name); step != steps.end()) texts = {step->second};
    for (const auto& [name, text] : arguments) {
      if (name == parameter.name) texts.push_back(text);
    }
    take_values(parameter, texts, context);
  }
  report::Output output = wording().in(format_);
  output.write = std::move(context.output.write);
  context.output = cancellable(std::move(output), context.observer);

  answer_(context);
  if (operation_.form == Form::sheet && !context.outcome.picture) {
    throw Error(ErrorKind::not_found,
                fmt::format("there is no such {} to draw", operation_.question->sheet_of));
  }
}

report::Output Inquiry::wording() const {
  const auto name_of = [this](std::string_view key) -> std::optional<std::string> {
    const Parameter* const parameter = parameters_.find(key);
    return parameter != nullptr ? std::optional(parameter->name) : std::nullopt;
  };
  const auto control = [name_of](std::string_view key) {
    const auto name = name_of(key);
    return name ? '`' + *name + '`' : with_quotas_for_settings(std::string(key));
  };
  return {.format = report::Format::json, .control = control, .parameter = name_of};
}

void Inquiry::refuse_unknown(const Arguments& arguments) const {
  const auto& all = parameters_.all();
  for (const auto& [name, text] : arguments) {
    const auto found = std::ranges::find(all, name, &Parameter::name);
    if (found != all.end() && !operation_.has_in_path(*found)) continue;
    std::vector<std::string_view> known;
    for (const Parameter& parameter : all) {
      if (!operation_.has_in_path(parameter)) known.push_back(parameter.name);
    }
    throw usage_error(fmt::format(
        "`{}` is no parameter here; {}", name,
        known.empty() ? "there are none" : fmt::format("these are: {}", fmt::join(known, ", "))));
  }
}

}  // namespace starlane::api
