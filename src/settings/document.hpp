#pragma once

#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace starlane::settings {

struct Value;
enum class Rank;

/// The settings in force: the files of data/defaults/ with the user's on top.
///
/// The defaults say which keys exist and of what type. Below a table whose header line there ends
/// in `# open`, the user may add keys of their own. Keys are dotted paths; `child` builds one from
/// a name that may hold dots or spaces. Every failure is an `Error` that names file, line and key.
class Document {
 public:
  /// The defaults alone.
  Document();
  Document(const Document& other);
  Document& operator=(const Document&) = delete;
  ~Document();

  void merge_file(const std::filesystem::path& file);
  /// `origin` stands for the file name in messages.
  void merge_text(std::string_view toml, std::string_view origin);
  /// Applies `KEY=VALUE`. `origin` is what the front end calls the place that gave it.
  void assign(std::string_view assignment, std::string_view origin = "a setting");
  /// The same for a value that is typed already. `key` must be one that the defaults have.
  void set(const std::string& key, const Value& value, const std::string& origin);
  /// The same for a value that a campaign keeps, which gives way to all that the user has set.
  void underlay(const std::string& key, const Value& value, const std::string& origin);

  /// From now on, messages say that every value was set there.
  void replace_origins(std::string_view origin);

  const Value& value(std::string_view key) const;
  bool flag(std::string_view key) const;
  int integer(std::string_view key, int least, int most) const;
  std::int64_t large_integer(std::string_view key, std::int64_t least, std::int64_t most) const;
  double number(std::string_view key, double least, double most) const;
  std::string text(std::string_view key) const;
  /// A relative one is taken from the folder of the settings file that has it.
  std::filesystem::path path(std::string_view key) const;
  std::vector<int> integers(std::string_view key, int least, int most) const;
  /// As `integers`, but the list must not be empty.
  std::vector<int> some_integers(std::string_view key, int least, int most) const;
  std::vector<std::string> texts(std::string_view key) const;

  template <class Choice>
  Choice choice(std::string_view key,
                std::initializer_list<std::pair<std::string_view, Choice>> choices) const {
    std::vector<std::string_view> names;
    for (const auto& [name, value] : choices) names.push_back(name);
    return choices.begin()[choice_index(key, names)].second;
  }

  /// As a value or as a table.
  bool contains(std::string_view key) const;
  bool has_value(std::string_view key) const;
  Rank rank_of(std::string_view key) const;
  /// Where it was set, such as "rules.toml:12"; and where one row of a list of lists was.
  std::string origin_of(std::string_view key) const;
  std::string origin_of_item(std::string_view key, std::size_t index) const;
  /// Whether the user gave any key below `table` a value, even its default.
  bool is_set_below(std::string_view table) const;
  /// Those whose values differ from the defaults, or that the defaults lack.
  std::vector<std::string> changed_keys_below(std::string_view table) const;
  /// The names directly below `table`, sorted.
  std::vector<std::string> names_in(std::string_view table) const;
  static std::string child(std::string_view table, std::string_view name);

  /// Refuses the value of `key`, saying where it was set.
  [[noreturn]] void reject(std::string_view key, std::string_view why) const;

  /// Everything, as TOML with the defaults' comments.
  std::string commented_toml() const;
  /// The given top-level tables as TOML without comments. Equal settings give equal text.
  std::string plain_toml(const std::vector<std::string>& tables) const;

 private:
  std::size_t choice_index(std::string_view key, const std::vector<std::string_view>& names) const;

  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::settings
