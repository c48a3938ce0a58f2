#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "api/context.hpp"
#include "api/question.hpp"

namespace starlane::api {

/// A question as a client asks it: for its data, or for its map.
struct Operation {
  const Question* question = nullptr;
  Form form = Form::data;

  std::string id() const;
  std::string summary() const;
  std::string path() const;
  Content content() const { return form == Form::sheet ? Content::picture : question->content; }
  Effort effort() const { return form == Form::sheet ? Effort::drawing : question->effort; }

  /// Whether `parameter` is a step of its path.
  bool has_in_path(const Parameter& parameter) const;
};

/// Those of all questions that have a path.
std::vector<Operation> all_operations();

/// As clients give it, which for a setting is the type of its default. A list is text with commas.
report::Schema schema_of(const Parameter& parameter);

using PathSteps = std::map<std::string, std::string, std::less<>>;
using Arguments = std::vector<std::pair<std::string, std::string>>;

/// One request of a client.
class Inquiry {
 public:
  explicit Inquiry(const Operation& operation);
  Inquiry(const Inquiry&) = delete;
  Inquiry& operator=(const Inquiry&) = delete;

  const Operation& operation() const { return operation_; }
  const Parameters& parameters() const { return parameters_; }

  /// Writes the answer to the context's output, or leaves it in the outcome. Call it once. Throws
  /// `Error`, as for an argument that is no parameter.
  void answer(const PathSteps& steps, const Arguments& arguments, Context& context);

  /// Throws `Error` for an argument that is no parameter.
  void refuse_unknown(const Arguments& arguments) const;

  /// How answers and errors name the parameters. It must not outlive the inquiry.
  report::Output wording() const;

 private:
  Operation operation_;
  Parameters parameters_;
  Answerer answer_;
  report::Format format_ = report::Format::json;
};

}  // namespace starlane::api
