#!/usr/bin/env python3
"""Maps against the trade run that they show, and the size and speed of a large atlas.

With --against, the same maps are also drawn by another build of the program, in turns with this one.
The atlas is opened in Chromium, for which scripts/lint-atlas must have run once.
"""

import argparse
import json
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import PROGRAM, ROOT, galaxy, median, print_table, run

REPEATS = 3
DRAWINGS = {
    "32 sector PDFs": ["--as", "pdf"],
    "32 sector PNGs": ["--as", "png"],
    "512 subsector PDFs": ["--as", "pdf", "--scope", "subsector"],
    "poster PDF": ["--as", "pdf", "--scope", "region"],
    "atlas": ["--as", "html"],
}
COMPARED = ["32 sector PNGs", "512 subsector PDFs", "atlas"]


def megabytes(files):
    return sum(file.stat().st_size for file in files if file.is_file()) / 1e6


def imperium_sheets(folder):
    trades, drawings = [], {name: [] for name in DRAWINGS}
    for repeat in range(REPEATS):
        database = ["--db", folder / f"imperium-{repeat}.db"]
        trades.append(run("trade", *galaxy("imperium"), "--min-btn", 13, *database))
        for name, arguments in DRAWINGS.items():
            drawings[name].append(run("map", *database, "--out", folder / name, *arguments))

    trade = median(trades)
    rows = [["trade --min-btn 13", f"{trade.seconds:.2f}", "1.00", f"{trade.peak_mb:.0f}", ""]]
    for name, timings in drawings.items():
        timing = median(timings)
        size = megabytes((folder / name).rglob("*"))
        ratio = timing.seconds / trade.seconds
        figures = f"{timing.seconds:.2f} {ratio:.2f} {timing.peak_mb:.0f} {size:.1f}"
        rows.append([name, *figures.split()])
    print_table("Maps of imperium", ["Job", "Seconds", "Of the run", "Peak MB", "Files, MB"], rows)


def beside(other, folder):
    """Each program draws from a database that it has made itself."""
    programs = {"other": other, "this": PROGRAM}
    for side, program in programs.items():
        run("trade", *galaxy("imperium"), "--min-btn", 13, "--db", folder / f"{side}.db", program=program)
    timings = {(name, side): [] for name in COMPARED for side in programs}
    for _ in range(REPEATS):
        for (name, side), taken in timings.items():
            where = ["--db", folder / f"{side}.db", "--out", folder / side / name]
            taken.append(run("map", *where, *DRAWINGS[name], program=programs[side]))

    def row(label, names):
        seconds = [sum(median(timings[name, side]).seconds for name in names) for side in programs]
        sizes = [sum(megabytes((folder / side / name).rglob("*")) for name in names) for side in programs]
        ratio = seconds[0] / seconds[1]
        return [label, *(f"{figure:.2f}" for figure in (*seconds, ratio)), *(f"{size:.1f}" for size in sizes)]

    rows = [row(name, [name]) for name in COMPARED] + [row("together", COMPARED)]
    header = ["Job", "Other, s", "This, s", "Times as fast", "Other, MB", "This, MB"]
    print_table(f"Maps of imperium, beside {other.name}", header, rows)


def charted_atlas(folder):
    database = ["--db", folder / "charted.db"]
    run("trade", *galaxy("charted"), *database)
    writing = run("map", *database, "--as", "html", "--out", folder)
    atlas = folder / "atlas"
    command = ["node", ROOT / "bench" / "atlas_load.js", atlas / "index.html", "Regina"]
    visits = [json.loads(subprocess.check_output(command)) for _ in range(REPEATS)]

    def seconds(step):
        return f"{statistics.median(visit[step] for visit in visits) / 1000:.2f} s"

    rows = [
        ["Writing it", f"{writing.seconds:.2f} s"],
        ["Size on disk", f"{megabytes(atlas.rglob('*')):.1f} MB"],
        ["Loaded at the start", f"{megabytes(atlas.glob('*')):.1f} MB"],
        ["Opening, until the whole region is drawn", seconds("open")],
        ["A step of the volume slider", seconds("slider")],
        ["First search, until the world's partners show", seconds("search")],
    ]
    print_table("The atlas of charted, in Chromium without a GPU", ["What", "Figure"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, metavar="PROGRAM", help="another build to compare with")
    parser.add_argument("--only", choices=["sheets", "against", "atlas"], help="print one table")
    arguments = parser.parse_args()
    if arguments.only == "against" and not arguments.against:
        parser.error("--only against needs --against PROGRAM")
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.only in (None, "sheets"):
            imperium_sheets(Path(scratch))
        if arguments.only in (None, "against") and arguments.against:
            beside(arguments.against.resolve(), Path(scratch))
        if arguments.only in (None, "atlas"):
            charted_atlas(Path(scratch))


if __name__ == "__main__":
    main()
