#!/usr/bin/env python3
"""Times queries on a stored run, and what writing it costs. Whole processes, start-up included."""

import csv
import io
import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run

SHORT_REPEATS = 21
LONG_REPEATS = 5


def trade(database, min_btn, *more):
    database.unlink(missing_ok=True)
    return run("trade", *galaxy("imperium"), "--min-btn", min_btn, "--db", database,
               "--format", "json", *more)


def side_by_side(repeats, *jobs):
    """The median of each job. They take turns, so that a busy spell slows them all alike."""
    return [median(timings) for timings in zip(*([job() for job in jobs] for _ in range(repeats)))]


def time_writing(database):
    one, two = side_by_side(
        LONG_REPEATS, *(lambda n=n: trade(database, 15, "--threads", n) for n in (1, 2))
    )
    rows = []
    for name, timing in (("1", one), ("2", two)):
        seconds = timing.json()["seconds"]
        waited = seconds["total"] - seconds["read"] - seconds["pairs"] - seconds["search"]
        rows.append([name, f"{timing.seconds:.2f}", f"{seconds['store']:.2f}", f"{waited:.2f}"])
    size = database.stat().st_size / two.json()["routes"]
    print_table(f"Writing imperium at --min-btn 15: {size:.0f} bytes a route",
                ["Threads", "Whole run, s", "Writer busy, s", "Waiting for it, s"], rows)


def time_queries(database):
    routes = trade(database, 13).json()["routes"]
    report = run("report", "worlds", "--db", database, "--format", "csv").output
    worlds = list(csv.DictReader(io.StringIO(report)))

    def busiest(key):
        world = max(worlds, key=lambda world: int(world[key]))
        return f"{world['name']}, {world['sector']}"

    def query(*words):
        return lambda: run(*words, "--db", database, keep_output=False)

    quick = {
        "Listing the runs": (query("runs"), ""),
        "One pair": (query("history", "--from", "Regina", "--to", "Mora, Spin"), "3"),
        "One world's routes: Regina": (query("history", "--from", "Regina"), "10"),
        "One world's routes: the most": (query("history", "--from", busiest("routes")), "10"),
        "One world's page": (query("history", "Regina"), ""),
    }
    timings = side_by_side(SHORT_REPEATS, *(job for job, _ in quick.values()))
    print_table(
        f"Queries on imperium at --min-btn 13: {routes:,} routes",
        ["Query", "ms", "Times listing", "Target"],
        [[name, f"{timing.seconds * 1000:.1f}", f"{timing.seconds / timings[0].seconds:.1f}", target]
         for (name, (_, target)), timing in zip(quick.items(), timings)])

    slow = {
        "Through Regina": (query("history", "--through", "Regina"), "0.25"),
        "Through the busiest world": (query("history", "--through", busiest("through_routes")), "0.25"),
        "Every route, as CSV": (query("history", "--format", "csv"), ""),
        "Totals by sector": (query("report", "sectors"), ""),
    }
    whole_run, *timings = side_by_side(
        LONG_REPEATS, lambda: trade(database, 13), *(job for job, _ in slow.values()))
    print_table(
        f"Larger queries, against the run's {whole_run.seconds:.2f} s",
        ["Query", "ms", "Peak MB", "Share of the run", "Target"],
        [[name, f"{timing.seconds * 1000:.0f}", f"{timing.peak_mb:.0f}",
          f"{timing.seconds / whole_run.seconds:.2f}", target]
         for (name, (_, target)), timing in zip(slow.items(), timings)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        time_writing(Path(folder) / "bench.db")
        time_queries(Path(folder) / "bench.db")
