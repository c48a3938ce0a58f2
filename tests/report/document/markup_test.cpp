#include <gmock/gmock.h>

#include <string>
#include <string_view>

#include "report/document/cell.hpp"
#include "report/document/page.hpp"

namespace starlane::report {
namespace {

std::string spelt_in(Format format, std::string_view text) {
  std::string out;
  append_cell(out, text, format);
  return out;
}

std::string page_in(Format format, const auto& write) {
  std::string out;
  Page page({format, [&](std::string_view text) { out += text; }});
  write(page);
  return out;
}

std::string paragraph_in(Format format, std::string_view text) {
  return page_in(format, [&](Page& page) { page.paragraph(text); });
}

std::string link_to(const std::string& name) {
  std::string out;
  append_wiki_link(out, {.name = name, .label = "it"}, "{name}");
  return out;
}

TEST(WikiText, MakesNoMagicLink) {
  EXPECT_EQ(spelt_in(Format::mediawiki, "ISBN 0123456789"), "&#73;SBN 0123456789");
  EXPECT_EQ(spelt_in(Format::mediawiki, "(RFC 1, PMID\u20032)"), "(&#82;FC 1, &#80;MID\u20032)");
  EXPECT_EQ(spelt_in(Format::mediawiki, "Lisbn 1 RFCs RFC"), "Lisbn 1 RFCs RFC");
  EXPECT_EQ(spelt_in(Format::mediawiki, "http://a.b"), "http&#58;//a.b");
}

TEST(WikiText, MakesNoSwitchOrSignature) {
  EXPECT_EQ(spelt_in(Format::mediawiki, "__TOC__"), "&#95;&#95;TOC&#95;&#95;");
  EXPECT_EQ(spelt_in(Format::mediawiki, "＿＿目次"), "&#xFF3F;&#xFF3F;目次");
  EXPECT_EQ(spelt_in(Format::mediawiki, "~~~"), "&#126;&#126;&#126;");
}

TEST(WikiText, BeginsNoListRuleOrRedirect) {
  EXPECT_EQ(paragraph_in(Format::mediawiki, "#REDIRECT a"), "&#35;REDIRECT a\n");
  EXPECT_EQ(paragraph_in(Format::mediawiki, "* a"), "&#42; a\n");
  EXPECT_EQ(paragraph_in(Format::mediawiki, "; a"), "&#59; a\n");
  EXPECT_EQ(paragraph_in(Format::mediawiki, " a"), "&#32;a\n");
  EXPECT_EQ(paragraph_in(Format::mediawiki, "----"), "&#45;---\n");
  EXPECT_EQ(paragraph_in(Format::mediawiki, "1. a - b"), "1. a - b\n");
}

TEST(WikiText, LinksOnlyANameThatIsATitle) {
  EXPECT_EQ(link_to("50% Off"), "[[50% Off|it]]");
  EXPECT_EQ(link_to("File:A"), "[[:File&#58;A|it]]");
  for (const char* name : {"A#B", "A%41", "~~~", "../A", "A/./B", ""}) {
    EXPECT_EQ(link_to(name), "it") << name;
  }
}

TEST(MarkdownText, MakesNoAutolink) {
  EXPECT_EQ(spelt_in(Format::markdown, "https://a.b WWW.a.b"), R"(https\://a.b WWW\.a.b)");
  EXPECT_EQ(spelt_in(Format::markdown, "a@b.c @ 3"), "a@<!-- -->b.c @ 3");
  EXPECT_EQ(spelt_in(Format::markdown, "O:1910 St. Ives"), "O:1910 St. Ives");
}

TEST(MarkdownText, BeginsNoBlockAndEndsNoHeading) {
  EXPECT_EQ(paragraph_in(Format::markdown, "# a"), "&#35; a\n");
  EXPECT_EQ(paragraph_in(Format::markdown, "> a"), "&#62; a\n");
  EXPECT_EQ(paragraph_in(Format::markdown, "- a"), "&#45; a\n");
  EXPECT_EQ(paragraph_in(Format::markdown, "    a"), "&#32;   a\n");
  EXPECT_EQ(paragraph_in(Format::markdown, "1910) a"), "1910\\) a\n");
  EXPECT_EQ(paragraph_in(Format::markdown, "1.5 parsecs"), "1.5 parsecs\n");
  EXPECT_EQ(page_in(Format::markdown, [](Page& page) { page.heading("C #"); }), "## C \\#\n");
}

TEST(Page, SetsItsBlocksApartAndLeavesOutEmptyFacts) {
  const auto write = [](Page& page) {
    page.heading("Ibula");
    page.facts({{"Port", "A"}, {"Zone", ""}, {"[Bases]", "N"}});
    page.paragraph("- it trades.");
  };
  EXPECT_EQ(page_in(Format::table, write), "Ibula\n  Port     A\n  [Bases]  N\n\n- it trades.\n");
  EXPECT_EQ(page_in(Format::markdown, write),
            "## Ibula\n\n* Port: A\n* \\[Bases\\]: N\n\n&#45; it trades.\n");
  EXPECT_EQ(page_in(Format::mediawiki, write),
            "== Ibula ==\n* Port: A\n* &#91;Bases&#93;: N\n\n&#45; it trades.\n");
}

}  // namespace
}  // namespace starlane::report
