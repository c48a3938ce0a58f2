#!/usr/bin/env python3
"""table_test.py PAGE DECLARATIONS

Holds the table of parts in PAGE against the build's DECLARATIONS, a "part: uses" to a line. A part
may use only those above it in the table, so there is no cycle.
"""
import re
import sys
from pathlib import Path


def rows_of(page):
    table = re.search(r"^\| Part \|.*\| May use \|\n((?:\|.*\n)+)", page, re.M)[1]
    rows = re.findall(r"^\| `(\w+)` \|.*\|([^|\n]*)\|$", table, re.M)
    return {part: set(re.findall(r"\w+", uses)) for part, uses in rows}


def faults_of(rows, declared):
    above = set()
    for part, uses in rows.items():
        if part not in declared:
            yield f"the table has {part}, which is no part"
        elif uses != declared[part]:
            yield f"the row of {part} should end: | {', '.join(sorted(declared[part]))} |"
        elif uses - above:
            yield f"{part} uses {', '.join(sorted(uses - above))}, which must stand above it"
        above.add(part)
    for part in sorted(declared.keys() - above):
        yield f"the table lacks {part}, which uses: {', '.join(sorted(declared[part]))}"


sound = {"low": set(), "top": {"low"}}
for wrong in ({"low": set()}, {**sound, "top": set()}, {**sound, "other": set()},
              dict(reversed(sound.items()))):
    assert len(list(faults_of(wrong, sound))) == 1, wrong

page, declarations = (Path(name).read_text(encoding="utf-8") for name in sys.argv[1:])
lines = (line.split(":") for line in declarations.splitlines())
declared = {part: set(uses.split()) for part, uses in lines}
sys.exit("\n".join(faults_of(rows_of(page), declared)) or 0)
