#!/usr/bin/env python3
"""Times the questions about ships and pirates against the queries that read the same rows."""

import tempfile
from pathlib import Path

from harness import print_table, run
from queries import side_by_side, trade

REPEATS = 7


def time_traffic(database):
    routes = trade(database, 13).json()["routes"]

    def query(*words):
        return lambda: run(*words, "--db", database, keep_output=False)

    busiest = run("report", "traffic", "--limit", 1, "--db", database, "--format", "json").json()[0]
    port = f"{busiest['sector']} {busiest['hex']}"
    worlds = ("report worlds", query("report", "worlds"))
    through = ("history --through", query("history", "--through", port))
    journey = ("route", query("route", "Regina", "Terra"))
    cases = [
        ("report traffic", query("report", "traffic"), worlds, "2"),
        (f"port {busiest['name']}", query("port", port), through, "2"),
        ("All its ships, as CSV", query("arrivals", port, "--format", "csv"), through, ""),
        ("passage Regina Terra", query("passage", "Regina", "Terra"), journey, ""),
    ]
    rows = []
    for name, job, (other_name, other_job), target in cases:
        own, other = side_by_side(REPEATS, job, other_job)
        rows.append([name, f"{own.seconds * 1000:.0f}", other_name, f"{other.seconds * 1000:.0f}",
                     f"{own.seconds / other.seconds:.2f}", target])
    print_table(
        f"Ships on imperium at --min-btn 13: {routes:,} routes, and {busiest['ships']:,} calls a "
        f"year at {busiest['name']}",
        ["Question", "ms", "Against", "ms", "Ratio", "Target"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        time_traffic(Path(folder) / "bench.db")
