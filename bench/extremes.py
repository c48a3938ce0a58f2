#!/usr/bin/env python3
"""Looks for cliffs: map, report, route and reach on imperium, with their options at the extremes.

Arguments choose among the four commands.
"""

import sys
import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run
from journeys import write_pairs

REPEATS = 3
WAYPOINTS = 50


def cases(folder, pairs):
    """For each command, its cases by name. The first is the one that the others are held against."""
    worlds = [line.split("\t")[0] for line in pairs.read_text().splitlines()]
    vias = [word for world in worlds[:WAYPOINTS] for word in ("--via", world)]
    journey = ["route", "Regina", "Terra"]
    batch = ["route", "--pairs", pairs, "--jump", 1]
    largest_ship = ["--jump", 12, "--tank", 36, "--deep-space"]
    everywhere = ["reach", "Regina", "--jumps", 1000]
    poster = ["map", "--out", folder, "--scope", "region"]
    return {
        "route": {
            "one journey": journey,
            "jump-12, tank 36, deep space, by credits": [*journey, *largest_ship, "--by", "credits"],
            f"{WAYPOINTS} waypoints, jump-6, tank 8": [*journey, *vias, "--jump", 6, "--tank", 8],
            "1,000 pairs at jump-1": batch,
            "the same with --why": [*batch, "--why"],
        },
        "reach": {
            "one jump": ["reach", "Regina"],
            "1,000 jumps; jump-12, tank 36, deep space": [*everywhere, *largest_ship],
            "1,000 jumps, with a map": [*everywhere, "--map", folder / "reach.pdf"],
        },
        "report": {
            "sectors": ["report"],
            "worlds, for a wiki": ["report", "worlds", "--figures", "--format", "mediawiki"],
            "owners": ["report", "owners"],
            "profiles": ["report", "profiles"],
        },
        "map": {
            "A0 poster PNG, 120 dpi": [*poster, "--as", "png"],
            "the same at 600 dpi": [*poster, "--as", "png", "--set", "map.poster_dpi=600"],
            "poster PDF with every link": [*poster, "--as", "pdf", "--min-volume", 1],
        },
    }


def main(folder):
    database, pairs = folder / "imperium.db", folder / "pairs.tsv"
    run("trade", *galaxy("imperium"), "--min-btn", 13, "--db", database)
    write_pairs(database, pairs)
    commands = cases(folder, pairs)
    if unknown := set(sys.argv[1:]) - set(commands):
        sys.exit(f"choose among {', '.join(commands)}, not {', '.join(unknown)}")
    rows = []
    for command in sys.argv[1:] or commands:
        timings = {name: [] for name in commands[command]}
        for _ in range(REPEATS):
            for name, words in commands[command].items():
                timings[name].append(run(*words, "--db", database, keep_output=False, statuses=(0, 1)))
        middles = {name: median(taken) for name, taken in timings.items()}
        first = next(iter(middles.values())).seconds
        for name, timing in middles.items():
            figures = [f"{timing.seconds:.2f}", f"{timing.seconds / first:.1f}", f"{timing.peak_mb:.0f}"]
            rows.append([f"`{command}`: {name}", *figures])
    print_table("Options at their extremes", ["Case", "Seconds", "Times the first", "Peak MB"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
