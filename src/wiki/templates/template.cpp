#include "wiki/templates/template.hpp"

#include <fmt/format.h>

#include <array>
#include <cassert>
#include <charconv>
#include <cstddef>
#include <deque>
#include <kainjow/mustache.hpp>
#include <optional>
#include <ranges>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"

namespace starlane::wiki {
namespace {

namespace mustache = kainjow::mustache;

/// Looking up a name, or entering a section, is as much work as so many bytes.
constexpr std::int64_t work_of_a_step = 16;
constexpr std::int64_t work_between_reports = 1 << 16;

/// The library gives up its text only at line breaks, drops lines that it takes for empty, and
/// makes a node of every blank. So it gets stand-ins for blanks, and for the "<" that might start a
/// tag; no template or value holds those. It also gets a line break of no meaning at the start of
/// each section, by which the text of loops is metered.
constexpr std::string_view masked_letters = " \t\n<";
constexpr char first_stand_in = 1;

char masked(char letter) {
  const std::size_t at = masked_letters.find(letter);
  return at == std::string_view::npos ? letter : static_cast<char>(first_stand_in + at);
}

char unmasked(char letter) {
  const auto at = static_cast<std::size_t>(letter - first_stand_in);
  return at < masked_letters.size() ? masked_letters[at] : letter;
}

/// Tags go by their index, so that a fault can be traced to its line.
std::string as_mustache(const Expansion& expansion) {
  std::string source = "{{=<% %>=}}";
  std::vector<std::size_t> open;
  for (std::size_t index = 0; index < expansion.tags.size(); ++index) {
    const Tag& tag = expansion.tags[index];
    for (const char letter : tag.text_before) source += masked(letter);
    if (tag.kind == Tag::Kind::value) {
      source += fmt::format("<%&{}%>", index);
    } else if (tag.kind == Tag::Kind::section_end) {
      source += fmt::format("<%/{}%>", open.back());
      open.pop_back();
    } else {
      source += fmt::format("<%{}{}%>\n", tag.kind == Tag::Kind::section ? '#' : '^', index);
      open.push_back(index);
    }
  }
  for (const char letter : expansion.last_text) source += masked(letter);
  return source;
}

/// An item's place in its list.
struct ListPlace {
  std::size_t index = 0;
  std::size_t size = 0;
  std::size_t left_out = 0;

  bool is_last() const { return index + 1 == size; }
  std::string separator() const {
    if (is_last()) return "";
    return index + 2 == size && left_out == 0 ? " and " : ", ";
  }
};

constexpr std::array<Field<ListPlace>, 4> list_place_fields{{
    {"first", [](const ListPlace& place) -> Value { return place.index == 0; }},
    {"last", [](const ListPlace& place) -> Value { return place.is_last(); }},
    {"and", [](const ListPlace& place) -> Value { return place.separator(); }},
    {"more",
     [](const ListPlace& place) -> Value { return number(place.is_last() ? place.left_out : 0); }},
}};

/// One rendering: the library's source of values, and the stream that it writes to.
class Rendering final : public mustache::basic_context<std::string> {
 public:
  Rendering(std::span<const Tag> tags, const Record& subject, const Meter& meter)
      : tags_(tags), meter_(meter) {
    scopes_.emplace_back().record = &subject;
  }

  const mustache::data* get(const std::string& name) const override {
    std::size_t index = 0;
    std::from_chars(name.data(), name.data() + name.size(), index);
    const Tag& tag = tags_[index];
    Value value = value_of(tag);
    Scope& scope = scopes_.back();
    if (tag.kind == Tag::Kind::value) {
      scope.answer = mustache::data(as_text(std::move(value)));
    } else if (auto* list = std::get_if<List>(&value); list && tag.kind == Tag::Kind::section) {
      // The library counts off the items, and each becomes a record when it gets there.
      scope.list = std::move(*list);
      scope.answer = mustache::data(mustache::list(scope.list.size, mustache::data(true)));
    } else {
      scope.answer = mustache::data(is_true(value));
    }
    return &scope.answer;
  }

  const mustache::data* get_partial(const std::string& /*name*/) const override { return nullptr; }

  void push(const mustache::data* item) override {
    charge(work_of_a_step);
    const Scope& outer = scopes_.back();
    Scope& inner = scopes_.emplace_back();
    if (!outer.answer.is_list()) return;
    const auto index = static_cast<std::size_t>(item - outer.answer.list_value().data());
    inner.item = outer.list.item(index);
    inner.record = inner.item.get();
    inner.place = {index, outer.list.size, outer.list.left_out};
  }

  void pop() override { scopes_.pop_back(); }

  void operator<<(const std::string& part) {
    if (part == "\n") return;
    charge(std::ssize(part));
    text_ += part;
  }

  std::string finish() && {
    meter_(unreported_);
    for (char& letter : text_) letter = unmasked(letter);
    return std::move(text_);
  }

 private:
  struct Scope {
    const Record* record = nullptr;  ///< Null in a section that is over no list.
    std::unique_ptr<Record> item;
    ListPlace place;
    /// What the library last asked for here. It holds on to that while it is in the section.
    mustache::data answer{false};
    List list;
  };

  Value value_of(const Tag& tag) const {
    Value value = innermost(tag);
    for (const std::string& name : std::span(tag.path).subspan(1)) {
      charge(work_of_a_step);
      std::optional<Value> member = member_of(value, name);
      if (!member) fail(tag, name, member_names(value));
      value = std::move(*member);
    }
    if (const auto* words = std::get_if<std::string>(&value)) charge(std::ssize(*words));
    return value;
  }

  Value innermost(const Tag& tag) const {
    const std::string& name = tag.path.front();
    for (const Scope& scope : std::views::reverse(scopes_)) {
      if (scope.record == nullptr) continue;
      charge(work_of_a_step);
      std::optional<Value> value = scope.record->find(name);
      if (!value && scope.item)
        value = RecordOf<ListPlace>(scope.place, list_place_fields).find(name);
      if (value) return std::move(*value);
    }
    std::vector<std::string> known;
    for (const Scope& scope : scopes_) {
      if (scope.record == nullptr) continue;
      for (std::string& other : scope.record->names()) known.push_back(std::move(other));
    }
    fail(tag, name, known);
  }

  [[noreturn]] static void fail(const Tag& tag, const std::string& name,
                                const std::vector<std::string>& known) {
    throw Error(fmt::format("{}: there is no value {} here{}", tag.place, text::excerpt(name),
                            text::did_you_mean(name, known)));
  }

  void charge(std::int64_t work) const {
    unreported_ += work;
    if (unreported_ >= work_between_reports) meter_(std::exchange(unreported_, 0));
  }

  std::span<const Tag> tags_;
  const Meter& meter_;
  // The library declares `get` const.
  mutable std::deque<Scope> scopes_;
  mutable std::int64_t unreported_ = 0;
  std::string text_;
};

}  // namespace

struct Template::Compiled {
  Expansion expansion;
  /// Rendering changes it only through partials and lambdas, and it is given neither.
  mustache::mustache engine;
};

Template::Template(Expansion expansion) {
  const std::string source = as_mustache(expansion);
  compiled_ = std::make_unique<Compiled>(Compiled{std::move(expansion), {source}});
  assert(compiled_->engine.is_valid());
}

Template::Template(Template&& other) noexcept = default;
Template& Template::operator=(Template&& other) noexcept = default;
Template::~Template() = default;

std::string Template::render(const Record& subject, const Meter& meter) const {
  Rendering rendering(compiled_->expansion.tags, subject, meter);
  mustache::basic_context<std::string>& context = rendering;
  compiled_->engine.render(context, rendering);
  return std::move(rendering).finish();
}

}  // namespace starlane::wiki
