#include "report/document/cancellable.hpp"

#include <gmock/gmock.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "report/document/table.hpp"

namespace starlane::report {
namespace {

struct CancelsOnceItHasText : campaign::Observer {
  bool wants_to_cancel() override { return !text.empty(); }
  std::string text;
};

TEST(CancellableOutput, StopsALongTableInEveryFormat) {
  for (const Format format :
       {Format::table, Format::json, Format::csv, Format::markdown, Format::mediawiki}) {
    CancelsOnceItHasText reader;
    const Output output{format, [&](std::string_view text) { reader.text += text; }};
    Table table(cancellable(output, reader), {{"number", "Number"}});
    std::int64_t rows = 0;
    const auto write = [&] {
      while (rows < 1'000'000) table.row({++rows});
    };
    EXPECT_THAT(write,
                ::testing::Throws<Error>(::testing::Property(&Error::kind, ErrorKind::cancelled)));
    EXPECT_THAT(reader.text, ::testing::HasSubstr("999"));
    EXPECT_LT(rows, 50'000);
  }
}

}  // namespace
}  // namespace starlane::report
