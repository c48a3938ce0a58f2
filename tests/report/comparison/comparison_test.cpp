#include <cstddef>

#include "report/comparison/page.hpp"
#include "report/comparison/tables.hpp"
#include "report/small_run.hpp"

namespace starlane::report {
namespace {

class ComparisonReports : public SmallRun {
 protected:
  campaign::Changes changes_by(std::string_view scenario) {
    return compare_runs(game, run.number(), run_of(scenario).number(), deaf);
  }

  std::string page_of(const campaign::Changes& changes, std::size_t limit) {
    return written(Format::table, [&](const Output& output) {
      Page page(output);
      was_cut = write_changes_page(page, changes, limit);
    });
  }

  static std::string table_of(const campaign::Changes& changes, ChangeTable which, int limit = 9,
                              int offset = 0, bool reverse = false) {
    return written(Format::csv, [&](const Output& output) {
      write_change_table(output, changes, which, limit, offset, reverse);
    });
  }

  bool was_cut = false;
};

TEST_F(ComparisonReports, SayThatEqualRunsAreEqual) {
  EXPECT_THAT(page_of(changes_by(""), 5),
              AllOf(StartsWith("From run 1 to run 2\n"), HasSubstr("the same trade in both"),
                    Not(HasSubstr("Credits"))));
}

TEST_F(ComparisonReports, TellPairsThatWereClosedFromThoseThatWereCutOff) {
  const campaign::Changes changes = changes_by("title = 'Siege'\nclose = 'Beta'");
  EXPECT_THAT(column(table_of(changes, ChangeTable::pairs), "fate"),
              ::testing::UnorderedElementsAre("closed", "closed", "stopped"));
  EXPECT_THAT(page_of(changes, 5),
              AllOf(StartsWith("From run 1 to run 2 (Siege)\n  Closed  Beta (Home 0102)\n"),
                    HasSubstr("3 worlds lost trade"), Not(HasSubstr("gained")),
                    HasSubstr("2 pairs stopped trading because a world is closed"),
                    HasSubstr("1 pair stopped trading although both worlds are open")));
  EXPECT_FALSE(was_cut);
  EXPECT_THAT(page_of(changes, 1), HasSubstr("3 worlds lost trade"));
  EXPECT_TRUE(was_cut);
}

TEST_F(ComparisonReports, ListEachFieldOfAnEditAsACause) {
  const campaign::Changes changes = changes_by("worlds.Gamma = {starport = 'A', bases = 'N'}");
  const std::string csv = table_of(changes, ChangeTable::causes);
  EXPECT_THAT(column(csv, "field"), ElementsAre("starport", "bases"));
  EXPECT_THAT(column(csv, "before"), ElementsAre("E", ""));
  EXPECT_THAT(page_of(changes, 5), HasSubstr("starport E to A, bases none to N"));
}

TEST_F(ComparisonReports, PageATableFromEitherEnd) {
  const campaign::Changes changes = changes_by("close = 'Beta'");
  const auto names = [&](int limit, int offset, bool reverse) {
    return column(table_of(changes, ChangeTable::worlds, limit, offset, reverse), "name");
  };
  const std::vector<std::string> all = names(9, 0, false);
  ASSERT_EQ(all.size(), 3U);
  EXPECT_EQ(all[2], "Gamma");
  EXPECT_THAT(names(1, 1, false), ElementsAre(all[1]));
  EXPECT_THAT(names(2, 0, true), ElementsAre(all[2], all[1]));
  EXPECT_THAT(names(9, 3, false), ElementsAre());
}

}  // namespace
}  // namespace starlane::report
