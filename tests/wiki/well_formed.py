"""Runs `starlane wiki`, and reads its pages with a real wikitext parser. It takes the program's path."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.sax.saxutils import escape

import mwparserfromhell

PROGRAM = str(Path(sys.argv.pop(1)).resolve())
ODD_NAMES = [
    "{{Delete}}", "[[Main Page]]", "a|b || c", "|}", "''Bold'''", "<b>x</b>", "<!-- gone", "<nowiki>",
    "== Head ==", "* item", "~~~~", "__TOC__", "http://x.example", "[//x.example y]", "Category:Spam",
    "&amp; co", 'a"/><i>', "x statistics ==", "-{a}-", "Trin's", "<%name%>", "../up", "a!!b",
]
COLUMNS = {
    ".sector.wiki": "Hex|Name|UWP|Remarks|{Ix}|(Ex)|[Cx]|Noble|Base|Zone|PBG|Worlds|Alg|Stellar",
    ".economic.wiki": "Hex|Name|UWP|PBG|{Ix}|WTN|MSPR|RU|Per Capita (Cr)|GWP (BCr)|Trade (MCr/year)|"
                      "Passengers (per year)|Build|Army|Port|SPA Population|Trade Goods|Subsector",
}


def children(tag, *names):
    return tag.contents.filter_tags(recursive=False, matches=lambda child: child.tag in names)


def rows_of(table):
    """The text of each cell of each row; the headings come first."""
    rows = [children(table, "th"), *(children(row, "td") for row in children(table, "tr"))]
    return [[cell.contents.strip_code().strip() for cell in row] for row in rows]


def write_odd_sector(folder):
    """Each odd name is that of a world, of its natives and of its polity, and most of a subsector."""
    lines = ["Hex\tName\tUWP\tRemarks\tPBG\tAllegiance\tStars"]
    subsectors, polities = "", ""
    for at, name in enumerate(ODD_NAMES):
        code = f"Q{chr(ord('a') + at)}"
        lines.append(f"{at + 1:02}{at + 1:02}\t{name}\tA788899-C\tRi Cx ({name})\t703\t{code}\tG2 V")
        polities += f'<Allegiance Code="{code}">{escape(name)}</Allegiance>'
    for letter, name in zip("ABCDEFGHIJKLMNOP", ODD_NAMES[:12] + ODD_NAMES[16:]):
        subsectors += f'<Subsector Index="{letter}">{escape(name)}</Subsector>'
    (folder / "odd.tab").write_text("\n".join(lines) + "\n")
    (folder / "odd.xml").write_text(
        f"<Sector><Name>{escape('../{{Odd}} <i>')}</Name><X>0</X><Y>0</Y>"
        f"<Subsectors>{subsectors}</Subsectors><Allegiances>{polities}</Allegiances></Sector>")


class Pages(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def starlane(self, *words, status=0):
        done = subprocess.run([PROGRAM, *words], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def pages(self, *more):
        files = json.loads(self.starlane("wiki", "--out", "out", "--format", "json", *more).stdout)
        paths = [self.folder / each["file"] for each in files]
        self.assertEqual({path.parent for path in paths}, {self.folder / "out"})
        return {path.name: mwparserfromhell.parse(path.read_text()) for path in paths}

    def expect_well_formed(self, name, page):
        self.assertEqual(page.filter_templates() + page.filter_arguments(), [], name)
        self.assertEqual(page.filter_comments() + page.filter_external_links(), [], name)
        tags = page.filter_tags()
        self.assertLessEqual({str(tag.tag) for tag in tags}, {"table", "tr", "th", "td", "section", "li"})
        # What the parser could not match is left as text.
        for text in page.filter_text():
            self.assertNotRegex(text.value, r"\[\[|\]\]|\{\{|\}\}|\{\||\|\}|[<>]|''|~~~|==", name)
        for link in page.filter_wikilinks():
            self.assertNotRegex(str(link.title), r"^(Category|File)(:|&#58;)(?! Sectors with)")
        for table in (tag for tag in tags if tag.tag == "table"):
            headings, *rows = rows_of(table)
            for row in rows if headings else []:
                self.assertEqual(len(row), len(headings), f"{name}: {row}")
            for ending, columns in COLUMNS.items():
                if name.endswith(ending):
                    self.assertEqual("|".join(headings), columns)
        marks = [(str(tag.attributes[0].name), str(tag.attributes[0].value))
                 for tag in tags if tag.tag == "section"]
        begun = [mark for _, mark in marks[::2]]
        self.assertEqual(marks, [(end, mark) for mark in begun for end in ("begin", "end")])
        self.assertEqual(len(set(begun)), 17 if name.endswith(tuple(COLUMNS)) else 0, name)

    def test_odd_names_stay_text(self):
        write_odd_sector(self.folder)
        self.starlane("trade", "odd.tab")
        pages = self.pages("--set", "wiki.min_polity_worlds=1")
        for name, page in pages.items():
            self.expect_well_formed(name, page)

        def column(ending, at):
            [page] = (page for name, page in pages.items() if name.endswith(ending))
            [table] = page.filter_tags(matches=lambda tag: tag.tag == "table")
            return [row[at] for row in rows_of(table)[1:]]

        self.assertCountEqual(column(".economic.wiki", 1), ODD_NAMES)
        self.assertCountEqual(column("allegiances.wiki", 0), ODD_NAMES)
        headings = [each.title.strip_code().strip() for each in pages["allegiances.wiki"].filter_headings()]
        self.assertCountEqual(headings[1:], ODD_NAMES)
        # Uploaders cut the summaries apart at these words.
        self.assertEqual(str(pages["subsectors.wiki"]).count("statistics =="), 17)

    def test_the_sample_is_well_formed(self):
        self.starlane("trade", Path(__file__).resolve().parents[2] / "data/sample/Ishesh.sec")
        pages = self.pages()
        self.assertEqual(len(pages), 8)
        for name, page in pages.items():
            self.expect_well_formed(name, page)

    def test_templates_can_be_written_out_changed_and_used(self):
        write_odd_sector(self.folder)
        self.starlane("trade", "odd.tab")
        self.starlane("wiki", "templates", "--out", "mine")
        self.assertEqual(self.pages("--templates", "mine"), self.pages())
        summary = self.folder / "mine/summary.mustache"
        summary.write_text("Wir zählen <%worlds%>.\r\n", encoding="utf-16")
        self.assertIn("kept", self.starlane("wiki", "templates", "--out", "mine").stderr)
        self.assertEqual(self.pages("--templates", "mine", "--page", "summary.wiki"),
                         {"summary.wiki": f"Wir zählen {len(ODD_NAMES)}.\n"})
        summary.write_text("<%wrolds%>")
        refusal = self.starlane("wiki", "--templates", "mine", "--out", "none", status=2)
        self.assertIn("summary.mustache, line 1", refusal.stderr)
        self.assertFalse((self.folder / "none").exists())
        self.assertIn("holds no template", self.starlane("wiki", "--templates", "out", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
