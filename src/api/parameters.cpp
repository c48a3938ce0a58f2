#include "api/parameters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::api {
namespace {

/// "--max-jumps" gives "max_jumps", and "FROM" gives "from".
std::string name_for_a_client(std::string_view option) {
  std::string name(option.substr(option.find_first_not_of('-')));
  for (char& letter : name) {
    if (letter == '-') letter = '_';
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return name;
}

}  // namespace

std::int64_t parse_integer(std::string_view label, std::string_view text, std::int64_t least,
                           std::int64_t most) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) {
    throw usage_error(fmt::format("{} must be a whole number, not \"{}\"", label, text));
  }
  if (error != std::errc{} || number < least || number > most) {
    throw usage_error(fmt::format("{} must be from {} to {}, not {}", label, least, most, text));
  }
  return number;
}

std::size_t parse_choice(std::string_view label, std::string_view text,
                         const std::vector<std::string>& words) {
  const auto found = std::ranges::find(words, text::fold(text), text::fold);
  if (found == words.end())
    throw usage_error(fmt::format("{} {}", label, text::not_one_of(text, words)));
  return found - words.begin();
}

bool parse_flag(std::string_view label, std::string_view text) {
  return parse_choice(label, text, {"true", "false", "1", "0"}) % 2 == 0;
}

Parameter& Parameter::named(std::string_view for_a_client) {
  name = for_a_client;
  return *this;
}

Parameter& Parameter::require(bool is_required) {
  required = is_required;
  return *this;
}

Parameter& Parameter::repeatable() {
  repeats = true;
  return *this;
}

const Parameter* Parameters::find(std::string_view key) const {
  const auto found = std::ranges::find_if(
      all_, [&](const Parameter& each) { return each.setting == key || each.name == key; });
  return found == all_.end() ? nullptr : &*found;
}

Parameter& Parameters::pair_option(std::string_view usage,
                                   std::vector<std::pair<std::string, std::string>>& target,
                                   std::string_view help) {
  Parameter& parameter = add(usage, help).repeatable();
  parameter.values = 2;
  parameter.take = [&target, second = false](std::string_view /*label*/,
                                             const std::string& text) mutable {
    (std::exchange(second, !second) ? target.back().second : target.emplace_back().first) = text;
  };
  return parameter;
}

Parameter& Parameters::flag(std::string_view usage, bool& target, std::string_view help) {
  Parameter& parameter = add(usage, help);
  parameter.type = report::holds::flag;
  parameter.take = [&target](std::string_view label, const std::string& text) {
    target = parse_flag(label, text);
  };
  return parameter;
}

Parameter& Parameters::setting(std::string_view usage, std::string_view key,
                               std::string_view help) {
  Parameter& parameter = add(usage, help);
  parameter.help.append(" (").append(key) += ')';
  parameter.setting = key;
  return parameter;
}

Parameter& Parameters::add(std::string_view usage, std::string_view help) {
  const std::size_t space = std::min(usage.find(' '), usage.size());
  const std::string_view option = usage.substr(0, space);
  return all_.emplace_back(
      Parameter{.name = name_for_a_client(option),
                .option = std::string(option),
                .value_name = std::string(usage.substr(std::min(space + 1, usage.size()))),
                .help = std::string(help)});
}

Parameter& Parameters::add_choice(std::string_view usage, const std::vector<std::string>& words,
                                  bool many, std::string_view help,
                                  const std::function<void(std::size_t)>& choose) {
  Parameter& parameter = add(usage, fmt::format("{}: {}", help, fmt::join(words, ", ")));
  parameter.repeats = many;
  parameter.choices = words;
  parameter.take = [words, many, choose](std::string_view label, std::string_view text) {
    for (std::size_t comma = text.find(','); many && comma != std::string_view::npos;
         comma = text.find(',')) {
      choose(parse_choice(label, text.substr(0, comma), words));
      text.remove_prefix(comma + 1);
    }
    choose(parse_choice(label, text, words));
  };
  return parameter;
}

}  // namespace starlane::api
