#include "cli/command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::cli {

std::int64_t parse_integer(std::string_view option, std::string_view text, std::int64_t least,
                           std::int64_t most) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) {
    throw usage_error(fmt::format("{} must be a whole number, not \"{}\"", option, text));
  }
  if (error != std::errc{} || number < least || number > most) {
    throw usage_error(fmt::format("{} must be from {} to {}, not {}", option, least, most, text));
  }
  return number;
}

std::size_t parse_choice(std::string_view option, std::string_view text,
                         const std::vector<std::string>& names) {
  const auto found = std::ranges::find(names, text::fold(text), text::fold);
  if (found == names.end())
    throw usage_error(fmt::format("{} {}", option, text::not_one_of(text, names)));
  return found - names.begin();
}

void Command::pair_option(std::string_view usage,
                          std::vector<std::pair<std::string, std::string>>& target,
                          std::string_view help) {
  Parameter& parameter = add(usage, help);
  parameter.values = 2;
  parameter.repeats = true;
  parameter.take = [&target, second = false](const std::string& text) mutable {
    (std::exchange(second, !second) ? target.back().second : target.emplace_back().first) = text;
  };
}

void Command::flag(std::string_view usage, bool& target, std::string_view help) {
  add(usage, help).take = [&target](const std::string&) { target = true; };
}

Parameter& Command::setting(std::string_view usage, std::string_view key, std::string_view help) {
  Parameter& parameter = add(usage, fmt::format("{} ({})", help, key));
  parameter.setting = key;
  return parameter;
}

Command& Command::subcommand(std::string_view word, std::string_view what_it_does) {
  return subcommands.emplace_back(
      Command{.name = std::string(word), .summary = std::string(what_it_does)});
}

Parameter& Command::add(std::string_view usage, std::string_view help) {
  const std::size_t space = std::min(usage.find(' '), usage.size());
  return parameters.emplace_back(
      Parameter{.name = std::string(usage.substr(0, space)),
                .value_name = std::string(usage.substr(std::min(space + 1, usage.size()))),
                .help = std::string(help)});
}

Parameter& Command::add_choice(std::string_view usage, const std::vector<std::string>& names,
                               bool many, std::string_view help,
                               const std::function<void(std::size_t)>& choose) {
  Parameter& parameter = add(usage, fmt::format("{}: {}", help, fmt::join(names, ", ")));
  parameter.repeats = many;
  parameter.choices = names;
  parameter.take = [option = parameter.name, names, many, choose](std::string_view text) {
    for (std::size_t comma = text.find(','); many && comma != std::string_view::npos;
         comma = text.find(',')) {
      choose(parse_choice(option, text.substr(0, comma), names));
      text.remove_prefix(comma + 1);
    }
    choose(parse_choice(option, text, names));
  };
  return parameter;
}

}  // namespace starlane::cli
