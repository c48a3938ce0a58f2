#!/usr/bin/env python3
"""The live atlas in Chromium: a what-if from the click to the redrawn map, and the first view."""

import argparse
import json
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import PROGRAM, ROOT, galaxy, print_table, run
from scenarios import other_starport, typical_worlds

MAJOR_WORLDS = ["Regina", "Capital", "Mora", "Terra", "Vland", "Dlan", "Vaward"]


def stored(folder, name):
    run("trade", *galaxy(name), "--db", folder / f"{name}.db")
    return folder / f"{name}.db"


def visit(database, changes=(), fresh_runs=()):
    lists = (json.dumps(each, default=str) for each in (changes, fresh_runs))
    return json.loads(subprocess.check_output(["node", ROOT / "bench" / "live_atlas.js", PROGRAM, database, *lists]))


def print_what_ifs(database, programs):
    typical = typical_worlds(database)
    cases = {
        "Closing a typical world": [{"hex": [world.x, world.y]} for world in typical],
        "Editing its starport": [{"hex": [world.x, world.y], "starport": other_starport(world)} for world in typical],
        "Closing a major world": [{"name": name} for name in MAJOR_WORLDS],
    }
    fresh_runs = [[program, "trade", *galaxy("imperium")] for program in programs.values()]
    rows = []
    for label, changes in cases.items():
        turns = visit(database, changes, fresh_runs)["turns"]
        ratios = [[turn["click"] / turn["fresh"][at] for turn in turns] for at in range(len(programs))]
        rows.append([label, len(turns), f"{statistics.median(turn['click'] for turn in turns) / 1000:.2f}",
                     *(f"{statistics.median(each):.2f} ({min(each):.2f} to {max(each):.2f})" for each in ratios)])
    print_table("From the click to the redrawn map, on imperium", ["Change", "Worlds", "Median, s", *programs], rows)


def print_first_views(visits):
    rows = [
        [name, f"{view['bytes'] / 1e6:.2f}", f"{view['milliseconds'] / 1000:.2f}"]
        for name, view in ((name, result["firstView"]) for name, result in visits.items())
    ]
    print_table("The first view", ["Galaxy", "Transferred, MB", "Until it is drawn, s"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, metavar="PROGRAM", help="hold them against that build's fresh runs")
    other = parser.parse_args().against
    with tempfile.TemporaryDirectory() as name:
        databases = {each: stored(Path(name), each) for each in ("imperium", "charted")}
        programs = {"Of the other's fresh run": other.resolve()} if other else {"Of a fresh run": PROGRAM}
        print_what_ifs(databases["imperium"], programs)
        print_first_views({each: visit(database) for each, database in databases.items()})


if __name__ == "__main__":
    main()
