#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/output/format.hpp"
#include "cli/output/table.hpp"

namespace starlane::cli {

/// Prints headings, sentences and tables one after another, in a format for people.
class Page {
 public:
  struct Fact {
    std::string label;
    std::string text;
  };

  explicit Page(Format format) : format_(format) {}

  void heading(std::string_view text);
  void paragraph(std::string_view text);
  void facts(const std::vector<Fact>& facts);
  /// Finish it before the page goes on.
  Table table(std::vector<Column> columns);

 private:
  enum class Block { none, heading, other };

  void start(Block block);
  std::string escaped(std::string_view text) const;

  Format format_;
  Block last_ = Block::none;
};

}  // namespace starlane::cli
