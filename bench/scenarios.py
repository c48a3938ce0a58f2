#!/usr/bin/env python3
"""Times a scenario against a plain run, and a reach against a journey, as whole processes."""

import shutil
import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run

ROUNDS = 7

WAR = """
title = "The frontier war"
close = ["Efate"]
close_areas = ["Jewell subsector"]
close_allegiances = ["SwCf"]
cut = [["Spin 1910", "Spin 2110"]]
embargo = [["Im", "Zh"]]
remove = ["Spin 1903"]

[worlds."Spin 1809"]
starport = "A"
tech_level = 12

[worlds."Spin 1907"]
name = "Newhope"
uwp = "C565555-9"
"""


def compare(title, cases, before_each=lambda: None):
    """Each case against the first. They take turns, so that a slow spell hits them all."""
    timings = {label: [] for label in cases}
    for _ in range(ROUNDS):
        for label, arguments in cases.items():
            before_each()
            timings[label].append(run(*arguments, keep_output=False))
    seconds = {label: median(runs).seconds for label, runs in timings.items()}
    first = next(iter(seconds.values()))
    print_table(title, ["Command", "ms", "Ratio"],
                [[label, f"{1000 * took:.0f}", f"{took / first:.2f}"] for label, took in seconds.items()])


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        stored, scratch, war = folder / "stored.db", folder / "scratch.db", folder / "war.toml"
        war.write_text(WAR)
        plain = ["trade", *galaxy("imperium"), "--db"]
        run(*plain, stored)
        compare("A scenario on `imperium`", {
            "Plain run": [*plain, scratch],
            "Scenario on the files": [*plain, scratch, "--scenario", war],
        }, lambda: scratch.unlink(missing_ok=True))
        compare("A scenario on a stored run", {
            "Plain run into the same database": [*plain, scratch],
            "Scenario on the run": ["trade", "--run", 1, "--db", scratch, "--scenario", war],
        }, lambda: shutil.copy(stored, scratch))
        reach = ["reach", "Spin 1910", "--jumps", 1000, "--jump", 4, "--db", stored]
        compare(f"A reach of {len(run(*reach, '--format', 'json').json()):,} worlds", {
            "One journey": ["route", "Spin 1910", "Core 2118", "--jump", 4, "--db", stored],
            "Reach, as a table": reach,
            "Reach, as JSON": [*reach, "--format", "json"],
        })


if __name__ == "__main__":
    main()
