#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

/// What a template can name. Values are worked out only when it does.
namespace starlane::wiki {

class Record;

struct Number {
  double value = 0;
  int places = 0;  ///< After the point.
};

struct List {
  std::size_t size = 0;
  std::function<std::unique_ptr<Record>(std::size_t)> item;
  std::size_t left_out = 0;  ///< Of a list that was cut short.
};

/// Text is wikitext already. `false` also stands for what is absent.
using Value = std::variant<bool, std::string, Number, List>;

/// Values by name.
class Record {
 public:
  virtual ~Record() = default;
  virtual std::optional<Value> find(std::string_view name) const = 0;
  virtual std::vector<std::string> names() const = 0;
};

template <class Subject>
struct Field {
  std::string_view name;
  Value (*of)(const Subject&);
};

/// A subject, seen through a table of fields.
template <class Subject>
class RecordOf final : public Record {
 public:
  RecordOf(Subject subject, std::span<const Field<Subject>> fields)
      : subject_(std::move(subject)), fields_(fields) {}

  std::optional<Value> find(std::string_view name) const override {
    for (const Field<Subject>& field : fields_) {
      if (field.name == name) return field.of(subject_);
    }
    return std::nullopt;
  }

  std::vector<std::string> names() const override {
    std::vector<std::string> all;
    for (const Field<Subject>& field : fields_) all.emplace_back(field.name);
    return all;
  }

 private:
  Subject subject_;
  std::span<const Field<Subject>> fields_;
};

inline Number number(auto value) { return {static_cast<double>(value)}; }

/// Whether a section shows: not for `false`, 0, empty text or an empty list.
bool is_true(const Value& value);

/// A number has commas, and a list reads as its length.
std::string as_text(Value value);

/// What `name` means after a dot, as in "population.millions" or "sector.link". Nothing if `value`
/// has no such member.
std::optional<Value> member_of(const Value& value, std::string_view name);

/// All that `member_of` knows of that value.
std::vector<std::string> member_names(const Value& value);

}  // namespace starlane::wiki
