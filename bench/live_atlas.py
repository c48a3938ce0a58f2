#!/usr/bin/env python3
"""The live atlas in Chromium: a what-if from the click to the redrawn map, and the first view."""

import json
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import PROGRAM, ROOT, galaxy, print_table, run

WORLDS = ["Regina", "Capital", "Mora", "Terra", "Vland", "Dlan", "Vaward"]


def visit(folder, name, worlds=()):
    database = folder / f"{name}.db"
    run("trade", *galaxy(name), "--db", database)
    clicks = [",".join(worlds), "trade", *galaxy(name)] if worlds else []
    command = ["node", ROOT / "bench" / "live_atlas.js", PROGRAM, database, *clicks]
    return json.loads(subprocess.check_output(command))


def print_what_ifs(turns):
    def row(name, trade, click):
        return [name, f"{trade / 1000:.2f}", f"{click / 1000:.2f}", f"{click / trade:.2f}"]

    medians = [statistics.median(turn[step] for turn in turns) for step in ("trade", "click")]
    rows = [row(turn["world"], turn["trade"], turn["click"]) for turn in turns]
    header = ["World closed", "`trade`, s", "Click to redrawn map, s", "Ratio"]
    print_table("What-ifs on imperium", header, [*rows, row("Median", *medians)])


def print_first_views(visits):
    rows = [
        [name, f"{view['bytes'] / 1e6:.2f}", f"{view['milliseconds'] / 1000:.2f}"]
        for name, view in ((name, result["firstView"]) for name, result in visits.items())
    ]
    print_table("The first view", ["Galaxy", "Transferred, MB", "Until it is drawn, s"], rows)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        imperium = visit(folder, "imperium", WORLDS)
        print_what_ifs(imperium["turns"])
        print_first_views({"imperium": imperium, "charted": visit(folder, "charted")})


if __name__ == "__main__":
    main()
