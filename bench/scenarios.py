#!/usr/bin/env python3
"""Times a scenario against a plain run, what-ifs against fresh runs, and a reach against a journey, as whole processes."""

import os
import random
import shutil
import sqlite3
import statistics
import sys
import tempfile
from collections import namedtuple
from contextlib import closing
from pathlib import Path

from harness import galaxy, median, print_table, run, settings

ROUNDS = 7
WHAT_IF_ROUNDS = 3
SEED = 1
SEEDED_WORLDS = 20
World = namedtuple("World", "place uwp x y empty_hex")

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


def totals_of(timing):
    return {key: value for key, value in timing.json().items() if key not in ("run", "search", "seconds")}


def against_fresh(stored, scratch, change, source=("--run", 1), rounds=WHAT_IF_ROUNDS):
    """Ratios of a what-if to the same run from the files: time, bytes added, and its routes taken over."""
    timings, added = {"fresh": [], "what-if": []}, {}
    for _ in range(rounds):
        for label, start in (("fresh", galaxy("imperium")), ("what-if", source)):
            shutil.copy(stored, scratch)
            os.sync()  # Or the run's first commit would wait for the copy to reach the disk.
            timings[label].append(run("trade", *start, *change, "--db", scratch, "--format", "json"))
            added[label] = scratch.stat().st_size - stored.stat().st_size
    fresh, what_if = median(timings["fresh"]), median(timings["what-if"])
    if totals_of(fresh) != totals_of(what_if):
        sys.exit(f"the what-if {change} differs from a fresh run")
    return (what_if.seconds / fresh.seconds, added["what-if"] / added["fresh"],
            what_if.json()["search"]["taken_over"] / what_if.json()["routes"])


def typical_worlds(database):
    """Open worlds of run 1, drawn by a seed: each one's place, UWP, x and y, and an empty hex beside it."""
    with closing(sqlite3.connect(database)) as rows:
        worlds = rows.execute(
            "SELECT w.sector, w.hex, w.uwp, x, y FROM worlds AS w JOIN places AS p ON p.key = 1000000000 + w.world "
            "WHERE run = 1 AND NOT closed ORDER BY w.world").fetchall()
        taken = set(rows.execute("SELECT sector, hex FROM places"))

    def empty_hex_near(sector, hex_):
        column, row = int(hex_[:2]), int(hex_[2:])
        free = [(abs(c - column) + abs(r - row), f"{c:02}{r:02}") for c in range(1, 33) for r in range(1, 41)
                if (sector, f"{c:02}{r:02}") not in taken]
        return f"{sector} {min(free)[1]}"

    return [World(f"{sector} {hex_}", uwp, x, y, empty_hex_near(sector, hex_))
            for sector, hex_, uwp, x, y in random.Random(SEED).sample(worlds, SEEDED_WORLDS)]


def other_starport(world):
    return "C" if world.uwp[0] == "A" else "A"


def typical_changes(database):
    """The arguments of each change, by its kind."""
    worlds = typical_worlds(database)

    def removal(world):
        file = database.with_name(f"without {world.place}.toml")
        file.write_text(f'remove = ["{world.place}"]')
        return ["--scenario", file]

    return {
        "Closing a world": [["--close", world.place] for world in worlds],
        "Editing its starport": [["--edit", world.place, f"starport={other_starport(world)}"] for world in worlds],
        "Removing it": [removal(world) for world in worlds],
        "Adding its like beside it": [["--edit", world.empty_hex, f"uwp={world.uwp}"] for world in worlds],
    }


def what_ifs(folder, stored, scratch):
    rows = {}
    for label in ("Closing a world", "Editing its starport"):
        changes = typical_changes(stored)[label]
        ratios = [against_fresh(stored, scratch, change, rounds=1) for change in changes]
        rows[f"{label}, median of {SEEDED_WORLDS}"] = map(statistics.median, zip(*ratios))
        rows[f"{label}, the slowest"] = max(ratios)
    for label, scenario in {
        "Closing Efate": 'close = ["Efate"]',
        "Closing Capital": 'close = ["Core 2118"]',
        "Closing Vland": 'close = ["Vland 1717"]',
        "Closing Core sector": 'close_areas = ["Core sector"]',
        "An embargo of Imperium and Solomani": 'embargo = [["Im", "So"]]',
        "The war, which adds and removes worlds": WAR,
    }.items():
        (folder / "change.toml").write_text(scenario)
        rows[label] = against_fresh(stored, scratch, ["--scenario", folder / "change.toml"])
    reheated = [*galaxy("imperium"), *settings({"store.reheat_run": 1})]
    rows["`store.reheat_run`"] = against_fresh(stored, scratch, [], reheated)
    rows["The same under other rules"] = against_fresh(stored, scratch, ["--route-reuse", 5], reheated)
    print_table("What-ifs on `imperium`, against fresh runs", ["Change", "Time", "Bytes", "Taken over"],
                [[label, *(f"{ratio:.2f}" for ratio in ratios)] for label, ratios in rows.items()])


def differences(stored, scratch):
    shutil.copy(stored, scratch)
    run("trade", *galaxy("imperium"), "--close", "Efate", "--db", scratch)
    run("trade", "--run", 1, "--close", "Efate", "--db", scratch)
    compare("`diff` after closing Efate", {
        "With a fresh run": ["diff", 1, 2, "--db", scratch],
        "With the what-if": ["diff", 1, 3, "--db", scratch],
    })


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
        what_ifs(folder, stored, scratch)
        differences(stored, scratch)
        reach = ["reach", "Spin 1910", "--jumps", 1000, "--jump", 4, "--db", stored]
        compare(f"A reach of {len(run(*reach, '--format', 'json').json()):,} worlds", {
            "One journey": ["route", "Spin 1910", "Core 2118", "--jump", 4, "--db", stored],
            "Reach, as a table": reach,
            "Reach, as JSON": [*reach, "--format", "json"],
        })


if __name__ == "__main__":
    main()
