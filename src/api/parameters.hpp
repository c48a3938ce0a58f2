#pragma once

#include <concepts>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "platform/paths.hpp"
#include "report/document/value_type.hpp"
#include "starlane/base/error.hpp"

namespace starlane::api {

/// How a question is put.
enum class Form {
  command,  ///< On a command line, whose user may name files and change the database.
  data,     ///< By a client that wants the answer as JSON or CSV.
  sheet,    ///< By a client that wants only its map.
};

inline constexpr int no_limit = std::numeric_limits<int>::max();

/// A request that makes no sense.
inline Error usage_error(const std::string& message) { return {ErrorKind::usage, message}; }

/// These throw an `Error` that names `label`.
std::int64_t parse_integer(std::string_view label, std::string_view text, std::int64_t least,
                           std::int64_t most);
std::size_t parse_choice(std::string_view label, std::string_view text,
                         const std::vector<std::string>& words);
bool parse_flag(std::string_view label, std::string_view text);

/// One thing that a user may say in a request.
struct Parameter {
  std::string name;        ///< For a client: "max_jumps".
  std::string option;      ///< For a command: "--max-jumps", or "FROM" if it is positional.
  std::string value_name;  ///< "N" in `--limit N`. Empty for a flag.
  std::string help;
  report::ValueType type = report::holds::text;
  std::optional<std::pair<int, int>> range;
  std::vector<std::string> choices;  ///< The only words that it takes, if it is so limited.
  int values = 1;                    ///< How many come each time.
  bool repeats = false;
  bool required = false;
  /// The key that it stands for, if any. It then has no `take`, and the type of that setting.
  std::string setting;
  /// Stores one value. `label` is what the user calls the parameter, for an error.
  std::function<void(std::string_view label, const std::string& value)> take;

  Parameter& named(std::string_view for_a_client);
  Parameter& require(bool is_required = true);
  Parameter& repeatable();

  bool is_positional() const { return !option.starts_with('-'); }
};

template <class Choice>
using Choices = std::vector<std::pair<std::string, Choice>>;

/// Declares the parameters of one request, each with the member that it fills.
///
/// A `usage` is "--max-jumps N" for an option and "FROM" for a positional argument; clients then
/// call them `max_jumps` and `from`. A target may be text, a path or an integer, an `optional` of
/// one, or a `vector`, which makes the parameter repeat.
class Parameters {
 public:
  explicit Parameters(Form form = Form::command) : form_(form) {}

  Form form() const { return form_; }
  bool for_command() const { return form_ == Form::command; }
  const std::list<Parameter>& all() const { return all_; }

  /// The one that stands for the setting `key`, or that has that name. Null if there is none.
  const Parameter* find(std::string_view key) const;

  template <class Target>
  Parameter& option(std::string_view usage, Target& target, std::string_view help) {
    Parameter& parameter = add(usage, help);
    parameter.repeats = requires { target.emplace_back(); };
    parameter.take = [&target, form = form_](std::string_view label, const std::string& text) {
      read(form, label, text, target);
    };
    return parameter;
  }

  /// An integer in a range.
  template <class Target>
  Parameter& option(std::string_view usage, Target& target, int least, int most,
                    std::string_view help) {
    Parameter& parameter = add(usage, help);
    parameter.type = report::holds::integer;
    parameter.range = {least, most};
    parameter.take = [&target, least, most](std::string_view label, const std::string& text) {
      target = static_cast<int>(parse_integer(label, text, least, most));
    };
    return parameter;
  }

  /// One of some words. With a `vector` for a target, any of them, separated by commas.
  template <class Choice, class Target>
  Parameter& choice(std::string_view usage, Target& target, const Choices<Choice>& choices,
                    std::string_view help) {
    constexpr bool many = requires { target.emplace_back(); };
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& [word, value] : choices) words.push_back(word);
    return add_choice(usage, words, many, help, [&target, choices](std::size_t index) {
      if constexpr (many) {
        target.push_back(choices[index].second);
      } else {
        target = choices[index].second;
      }
    });
  }

  /// Two values that go together, as in `--cut A B`; a client gives "A:B". It may be repeated.
  Parameter& pair_option(std::string_view usage,
                         std::vector<std::pair<std::string, std::string>>& target,
                         std::string_view help);

  Parameter& flag(std::string_view usage, bool& target, std::string_view help);

  /// Changes a setting for this request. If it repeats, the values make one list.
  Parameter& setting(std::string_view usage, std::string_view key, std::string_view help);

  /// One that is only described; the caller says how it is taken, if at all.
  Parameter& add(std::string_view usage, std::string_view help);

 private:
  Parameter& add_choice(std::string_view usage, const std::vector<std::string>& words, bool many,
                        std::string_view help, const std::function<void(std::size_t)>& choose);

  template <class Target>
  static void read(Form form, std::string_view label, const std::string& text, Target& target) {
    if constexpr (std::signed_integral<Target>) {
      using Range = std::numeric_limits<Target>;
      target = static_cast<Target>(parse_integer(label, text, Range::min(), Range::max()));
    } else if constexpr (requires { target.emplace_back(); }) {
      read(form, label, text, target.emplace_back());
    } else if constexpr (requires { target.has_value(); }) {
      read(form, label, text, target.emplace());
    } else if constexpr (std::same_as<Target, std::filesystem::path>) {
      if (form != Form::command) throw usage_error("only a command may name a file");
      target = platform::path_as_typed(text);
    } else {
      target = text;
    }
  }

  Form form_;
  std::list<Parameter> all_;
};

}  // namespace starlane::api
