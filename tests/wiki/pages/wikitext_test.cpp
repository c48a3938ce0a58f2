#include "wiki/pages/wikitext.hpp"

#include <gtest/gtest.h>

namespace starlane::wiki {
namespace {

TEST(Wikitext, KeepsTheSpellingOfOrdinaryNamesAndCodes) {
  EXPECT_EQ(wiki_link("Trin's Veil Subsector", "Trin's Veil"),
            "[[Trin's Veil Subsector|Trin's Veil]]");
  EXPECT_EQ(wiki_codes("(Vorn) O:Spin-1910 [9C6D] [Aslan]4"), "(Vorn) O:Spin-1910 [9C6D] [Aslan]4");
  EXPECT_EQ(section_mark("Trin's Veil"), "Trin's Veil");
}

TEST(Wikitext, EscapesWhatWouldBeMarkup) {
  EXPECT_EQ(wiki_name("*''a''\nb'"), "&#42;&#39;&#39;a&#39;&#39; b&#39;");
  EXPECT_EQ(wiki_codes("[[a]] tel:1 RFC 1"), "&#91;&#91;a&#93;&#93; tel&#58;1 &#82;FC 1");
  EXPECT_EQ(wiki_link("a|b (world)", "a|b"), "a&#124;b");
  EXPECT_EQ(wiki_link("Category:X", "X"), "[[:Category&#58;X|X]]");
  EXPECT_EQ(section_mark(R"("/><b>{{x}})"), "/bx");
  EXPECT_EQ(section_mark("a'''b == c"), "a'b  c");
}

}  // namespace
}  // namespace starlane::wiki
