#!/usr/bin/env python3
"""Times a batch of random jump-2 journeys in the Imperium under each search technique."""

import csv
import io
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import harness

JOURNEYS = 1000
ROUNDS = 5

PARSECS = {
    "heuristics.landmarks": 0,
    "heuristics.min_edge": False,
    "search.dead_ends": False,
    "search.prepare": "none",
    "bounds.preheat": False,
    "bounds.landmarks": False,
}
LANDMARKS = {**PARSECS, "heuristics.landmarks": 16}
TRANSIT = {"search.prepare": "transit"}
MAX_HEURISTIC = {"search.prepare": "max-heuristic"}
METHODS = {
    "Dijkstra": {**PARSECS, "heuristics.parsecs": False},
    "A*, parsecs": PARSECS,
    "+ dead ends": {**PARSECS, "search.dead_ends": True},
    "+ max-heuristic": {**PARSECS, **MAX_HEURISTIC},
    "+ transit": {**PARSECS, **TRANSIT},
    "+ weight 1.1": {**PARSECS, "search.weight": 1.1},
    "+ weight 100": {**PARSECS, "search.weight": 100},
    "+ transit, weight 1.1": {**PARSECS, **TRANSIT, "search.weight": 1.1},
    "A*, 16 landmarks": LANDMARKS,
    "landmarks + dead ends": {**LANDMARKS, "search.dead_ends": True},
    "landmarks + max-heuristic": {**LANDMARKS, **MAX_HEURISTIC},
    "landmarks + transit": {**LANDMARKS, **TRANSIT},
    "landmarks + weight 1.1": {**LANDMARKS, "search.weight": 1.1},
    "landmarks + weight 100": {**LANDMARKS, "search.weight": 100},
    "defaults": {},
}


@dataclass
class Batch:
    megabytes: float
    preparing: float
    searching: float
    process: float
    rows: list

    def total(self, column):
        return sum(int(row[column] or 0) for row in self.rows)

    def lengths(self):
        return [(row["jumps"], row["parsecs"]) for row in self.rows]


def write_pairs(database, file):
    report = harness.run("report", "worlds", "--db", database, "--format", "json").json()
    worlds = sorted(f"{world['sector']} {world['hex']}" for world in report)
    draw = random.Random(1)
    file.write_text("".join("\t".join(draw.sample(worlds, 2)) + "\n" for _ in range(JOURNEYS)))


def plan(source, pairs, values):
    """The program times its own preparation and searches, and says so on standard error."""
    arguments = ["route", *source, "--pairs", pairs, "--format", "csv", *harness.settings(values)]
    start = time.perf_counter()
    done = subprocess.run([harness.PROGRAM, *arguments], capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    figures = re.search(r"Prepared (\S+) MB in (\S+) s.*Planned .* in (\S+) s", done.stderr, re.S)
    if not figures:
        sys.exit(done.stderr)
    return Batch(*map(float, figures.groups()), seconds, list(csv.DictReader(io.StringIO(done.stdout))))


def measure(folder):
    """For each method: a batch that found no cached preparation, and the batches that did."""
    database, pairs = folder / "imperium.db", folder / "pairs.tsv"
    harness.run("trade", *harness.galaxy("imperium"), "--min-btn", 22, "--db", database)
    write_pairs(database, pairs)
    first = {name: plan(["--db", database], pairs, values) for name, values in METHODS.items()}
    for name, values in METHODS.items():
        # Methods that share a technique share its cache, so only the first of them prepared it.
        if name not in ("+ transit", "+ max-heuristic") and values.get("search.prepare", "none") != "none":
            first[name].preparing = None
    rounds = [{name: plan(["--db", database], pairs, values) for name, values in METHODS.items()} for _ in range(ROUNDS)]
    return first, {name: [batches[name] for batches in rounds] for name in METHODS}


def median(batches, figure):
    return statistics.median(map(figure, batches))


def print_techniques(first, later):
    exact, parsecs = first["Dijkstra"], first["A*, parsecs"]
    rows = []
    for name, batches in later.items():
        batch = first[name]
        if "search.weight" not in METHODS[name] and batch.lengths() != exact.lengths():
            sys.exit(f"{name} disagrees with Dijkstra")
        cached = METHODS[name].get("search.prepare", "none") != "none"
        rows.append([
            name,
            f"{batch.total('settled'):,}",
            f"{parsecs.total('settled') / batch.total('settled'):.2f}",
            f"{1000 * median(batches, lambda b: b.searching):.0f}",
            f"{1000 * median(batches, lambda b: b.preparing):.0f}",
            f"{1000 * batch.preparing:,.0f}" if cached and batch.preparing else "",
            f"{batch.megabytes:.2f}",
            f"{100 * (batch.total('jumps') / exact.total('jumps') - 1):.2f} %",
        ])
    header = ["Method", "Settled", "Times fewer than A*", "Search, ms", "Preparation, ms",
              "Uncached, ms", "Size, MB", "Excess jumps"]
    harness.print_table(f"{JOURNEYS:,} random jump-2 journeys on imperium", header, rows)


def print_ratios(later):
    rows = []
    for label, figure in (("Graph, landmarks and searches", lambda b: b.preparing + b.searching),
                          ("Whole process", lambda b: b.process)):
        slow, fast = median(later["Dijkstra"], figure), median(later["defaults"], figure)
        rows.append([label, f"{1000 * slow:.0f}", f"{1000 * fast:.0f}", f"{slow / fast:.1f}"])
    harness.print_table("Default settings against Dijkstra", ["", "Dijkstra, ms", "Defaults, ms", "Ratio"], rows)


def main():
    with tempfile.TemporaryDirectory() as folder:
        first, later = measure(Path(folder))
    print_techniques(first, later)
    print_ratios(later)


if __name__ == "__main__":
    main()
