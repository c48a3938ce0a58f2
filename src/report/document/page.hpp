#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/document/format.hpp"
#include "report/document/table.hpp"

namespace starlane::report {

/// Writes headings, sentences and tables one after another, in a format for people.
class Page {
 public:
  struct Fact {
    std::string label;
    std::string text;
  };

  explicit Page(Output output) : output_(std::move(output)) {}

  const Output& output() const { return output_; }

  void heading(std::string_view text);
  void paragraph(std::string_view text);
  void facts(const std::vector<Fact>& facts);
  /// Finish it before the page goes on.
  Table table(std::vector<Column> columns);

 private:
  enum class Block { none, heading, other };

  void start(Block block);
  std::string escaped(std::string_view text) const;

  Output output_;
  Block last_ = Block::none;
};

}  // namespace starlane::report
