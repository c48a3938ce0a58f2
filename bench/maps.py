#!/usr/bin/env python3
"""Maps against the trade run that they show, and the size and speed of a large atlas.

The atlas is opened in Chromium, for which scripts/lint-atlas must have run once.
"""

import json
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import ROOT, galaxy, median, print_table, run

REPEATS = 3
DRAWINGS = {
    "32 sector PDFs": ["--as", "pdf"],
    "512 subsector PDFs": ["--as", "pdf", "--scope", "subsector"],
    "poster PDF": ["--as", "pdf", "--scope", "region"],
    "atlas": ["--as", "html"],
}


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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        imperium_sheets(Path(scratch))
        charted_atlas(Path(scratch))
