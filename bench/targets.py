#!/usr/bin/env python3
"""This build against another, in turns, as whole processes. Each has its own databases."""

import argparse
import math
import os
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from harness import PROGRAM, SHARED, galaxy, median, print_table, run
from scenarios import totals_of, typical_changes
from trade import row_of, side_by_side

HEADER = ["Case", "Other, s", "This, s", "Times as fast", "Other, MB", "This, MB"]


def row(label, other, this):
    return [label, f"{other.seconds:.3f}", f"{this.seconds:.3f}", f"{other.seconds / this.seconds:.2f}",
            f"{other.peak_mb:.0f}", f"{this.peak_mb:.0f}"]


def in_turns(repeats, *commands):
    return [median(timings) for timings in zip(*([command() for command in commands] for _ in range(repeats)))]


def trade_runs(other, _folder):
    rows = []
    for name, min_btn, repeats in (("heartland", 15, 31), ("imperium", 15, 11), ("charted", 13, 3)):
        rules = row_of(name, min_btn)
        timings = side_by_side({0: (rules, {}, other), 1: (rules, {})}, repeats, math.inf)
        rows.append(row(f"`{name}`, `--min-btn {min_btn}`", *timings.values()))
    print_table("Trade runs", HEADER, rows)


def slow_links(other, _folder):
    cases = {(side, reuse): ({"set": "imperium", "min_btn": 15, "max_jump": 4, "route_reuse": reuse}, {}, program)
             for reuse in (10, 1000) for side, program in (("Other", other), ("This", PROGRAM))}
    timings = side_by_side(cases, 5, math.inf)
    print_table("`--route-reuse` on `imperium`", ["Build", "Reuse", "Seconds", "Of the other's default", "Of this default"],
                [[*case, f"{t.seconds:.2f}", *(f"{t.seconds / timings[side, 10].seconds:.2f}" for side in ("Other", "This"))]
                 for case, t in timings.items()])


class Stored:
    """A database with one run, of which each timing gets a fresh copy."""

    def __init__(self, program, folder, *source):
        self.program, self.source = program, source
        self.file, self.copy = Path(tempfile.mkdtemp(dir=folder)) / "stored.db", folder / "copy.db"
        run("trade", *source, "--db", self.file, program=program)

    def trade(self, *arguments):
        shutil.copy(self.file, self.copy)
        os.sync()  # Or the run's first commit would wait for the copy to reach the disk.
        return run("trade", *arguments, "--db", self.copy, "--format", "json", program=self.program)

    def fresh(self, *change):
        return self.trade(*self.source, *change)

    def what_if(self, *change):
        return self.trade("--run", 1, *change)


def what_ifs(other, folder):
    theirs, ours = (Stored(program, folder, *galaxy("imperium")) for program in (other, PROGRAM))

    own_fresh = median(ours.fresh() for _ in range(5)).seconds

    def ratios(change):
        their_fresh, what_if = theirs.fresh(*change), ours.what_if(*change)
        if not totals_of(their_fresh).items() <= totals_of(what_if).items():
            sys.exit(f"the what-if {change} differs from a fresh run")
        return what_if.seconds, what_if.seconds / their_fresh.seconds, what_if.seconds / own_fresh

    changes = typical_changes(ours.file)
    cases = {"No change": [[]] * 5} | {label: changes[label] for label in ("Removing it", "Adding its like beside it")}
    print_table("What-ifs on `imperium`, medians", ["Change", "Seconds", "Of the other's fresh run", "Of this one's"],
                [[label, *(f"{statistics.median(figures):.2f}" for figures in zip(*map(ratios, each)))]
                 for label, each in cases.items()])


def memory(other, folder):
    rows = []
    for side, program in (("Other", other), ("This", PROGRAM)):
        stored = Stored(program, folder, *galaxy("everything"), "--min-btn", 15)
        fresh, what_if = stored.fresh("--close", "Spin 1705"), stored.what_if("--close", "Spin 1705")
        rows.append([side, f"{fresh.peak_mb:.0f}", f"{what_if.peak_mb:.0f}", f"{what_if.peak_mb / fresh.peak_mb:.2f}"])
    print_table("Closing Efate in `everything`", ["Build", "Fresh run, MB", "What-if, MB", "Ratio"], rows)


def commands(other, folder):
    def check(program):
        return lambda: run("check", SHARED / "data" / "repository", program=program, keep_output=False, statuses=(0, 1))

    def runs(program):
        stored = Stored(program, folder, *galaxy("heartland"))
        return lambda: run("runs", "--db", stored.file, program=program)

    print_table("Other commands", HEADER, [row("`check` on `repository`", *in_turns(11, check(other), check(PROGRAM))),
                                           row("`runs`", *in_turns(41, runs(other), runs(PROGRAM)))])


def main():
    tables = {table.__name__: table for table in (trade_runs, slow_links, what_ifs, memory, commands)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="another build of the program")
    parser.add_argument("--only", choices=tables, action="append", help="print just this table")
    arguments = parser.parse_args()
    for name in arguments.only or tables:
        with tempfile.TemporaryDirectory() as folder:
            tables[name](arguments.other.resolve(), Path(folder))


if __name__ == "__main__":
    main()
