#!/usr/bin/env python3
"""Times whole trade runs side by side, database included, and checks their totals."""

import argparse
import csv
import sys
import tempfile
from pathlib import Path

from harness import PROGRAM, SECONDS_A_TURN, SHARED, galaxy, median, print_table, run, settings

PER_PAIR = {"search.mode": "per-pair"}
NO_PRUNING = {"search.drop_dead_links": False, "search.dead_ends": False}
NO_BOUNDS = {"bounds.preheat": False, "bounds.reheat": False, "bounds.landmarks": False}
PARSECS_ONLY = {"heuristics.min_edge": False, "heuristics.landmarks": 0}
BASELINE = PER_PAIR | NO_PRUNING | NO_BOUNDS | PARSECS_ONLY
RULES = ("min_btn", "max_jump", "route_reuse")


def expected_rows():
    with open(SHARED / "expected" / "totals.tsv", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def row_of(name, min_btn):
    wanted = (name, str(min_btn), "4")
    return next(r for r in expected_rows() if (r["set"], r["min_btn"], r["max_jump"]) == wanted)


def trade(row, values, program=PROGRAM, interlude=None):
    """One run into a new database. Stops the benchmark if a total is wrong."""
    rules = {f"trade.{key}": int(row[key]) for key in RULES}
    with tempfile.TemporaryDirectory() as folder:
        timing = run("trade", *galaxy(row["set"]), *settings(rules | values), "--format", "json",
                     "--db", Path(folder) / "run.db", interlude=interlude, program=program)
        timing.bytes = sum(file.stat().st_size for file in Path(folder).iterdir())
    for key in row.keys() - {"set", *RULES}:
        if timing.json()[key] != int(row[key]):
            sys.exit(f"{row['set']}: {key} is {timing.json()[key]}, not {row[key]}, with {values}")
    return timing


def side_by_side(cases, repeats, most_seconds=25):
    """The median of each case. The cases take turns, so that a slow spell hits them all."""
    timings = {label: [] for label in cases}
    for _ in range(repeats):
        for label, case in cases.items():
            if sum(timing.seconds for timing in timings[label]) < most_seconds:
                timings[label].append(trade(*case))
    return {label: median(runs) for label, runs in timings.items()}


def beside_baseline(cases, repeats):
    """Like `side_by_side`, for a first case so long that it runs once, paused for the others."""
    (baseline, long_case), *others = cases.items()
    timings = {label: [] for label, _ in others}

    def interlude():
        for label, case in others:
            turn = [trade(*case)]
            while len(turn) < repeats and sum(timing.seconds for timing in turn) < SECONDS_A_TURN:
                turn.append(trade(*case))
            timings[label] += turn

    whole = trade(*long_case, interlude=interlude)
    if not all(timings.values()):
        interlude()
    return {baseline: whole} | {label: median(runs) for label, runs in timings.items()}


def phase_seconds(timing, phase):
    """The program's clock runs on in a pause, which falls within a long run's search."""
    return timing.json()["seconds"][phase] - (timing.paused if phase == "search" else 0)


def compare(title, row, variants, repeats, measure=side_by_side):
    results = measure({label: (row, values) for label, values in variants.items()}, repeats)
    first = next(iter(results.values()))
    phases = ("read", "pairs", "search", "store")
    counters = ("settled", "queued", "pruned")
    print_table(
        f"{title}: `{row['set']}`, `--min-btn {row['min_btn']}`",
        ["Run", "Seconds", "Speed", "MB", *(name.title() for name in phases),
         *(f"{name.title()}, M" for name in counters), "Bounded", "Re-heated"],
        [[label, f"{t.seconds:.2f}", f"{first.seconds / t.seconds:.2f}×", f"{t.peak_mb:.0f}",
          *(f"{phase_seconds(t, name):.2f}" for name in phases),
          *(f"{t.json()['search'][name] / 1e6:.1f}" for name in counters),
          f"{t.json()['search']['bounded']:,}", f"{t.json()['search']['reheated']:,}"]
         for label, t in results.items()])
    return results


def modes(repeats):
    variants = {"baseline": BASELINE, "per pair": PER_PAIR, "default": {}}
    compare("Modes", row_of("heartland", 15), variants, repeats)
    compare("Modes", row_of("imperium", 15), variants, repeats, beside_baseline)


def scale(repeats):
    cases = {f"`{r['set']}` {r['min_btn']}/{r['max_jump']}/{r['route_reuse']}": (r, {})
             for r in expected_rows()}
    results = side_by_side(cases, repeats)
    print_table(
        "Every expected row, with default search settings",
        ["Set, BTN/jump/reuse", "Worlds", "Pairs", "Seconds", "µs a pair", "MB", "Bytes a route"],
        [[label, f"{t.json()['worlds']:,}", f"{t.json()['pairs']:,}", f"{t.seconds:.2f}",
          f"{t.seconds / t.json()['pairs'] * 1e6:.2f}", f"{t.peak_mb:.0f}",
          f"{t.bytes / t.json()['routes']:.0f}"] for label, t in results.items()])


def techniques(repeats):
    landmarks = PER_PAIR | NO_PRUNING | NO_BOUNDS
    forward = PER_PAIR | {"bounds.known_routes": False}
    preheat = forward | NO_PRUNING | {"bounds.reheat": False}
    results = compare("What each technique adds, per pair", row_of("heartland", 15), {
        "no heuristic": BASELINE | {"heuristics.parsecs": False},
        "+ parsecs (the baseline)": BASELINE,
        "+ cheapest link": BASELINE | {"heuristics.min_edge": True},
        "+ 16 landmarks": landmarks,
        "+ landmark bound": landmarks | {"bounds.landmarks": True},
        "+ pre-heat, origin's neighbours":
            preheat | {"bounds.goal_neighbours": False, "bounds.meeting_routes": False},
        "+ goal's neighbours": preheat | {"bounds.meeting_routes": False},
        "+ routes that meet": preheat,
        "+ re-heat": forward | NO_PRUNING,
        "+ dead links": forward | {"search.dead_ends": False},
        "+ last-hop arcs": forward,
        "+ known routes": PER_PAIR,
    }, repeats)
    unbounded, bounded = (results[label].json()["search"]["queued"]
                          for label in ("+ 16 landmarks", "+ re-heat"))
    print(f"\nThe bounds cut queue insertions by {1 - bounded / unbounded:.1%}.")


def choices(repeats):
    compare("Other choices", row_of("imperium", 15), {
        "default": {},
        "one thread": {"system.threads": 1},
        "dead links kept": {"search.drop_dead_links": False},
        "last-hop arcs followed": {"search.dead_ends": False},
        "no pre-heat": {"bounds.preheat": False},
        "shared": {"search.mode": "shared"},
        "shared, no pre-heat": {"search.mode": "shared", "bounds.preheat": False},
        "per pair": PER_PAIR,
        "per pair, 4-ary heap": PER_PAIR | {"search.queue": "heap"},
        "per pair, no known routes": PER_PAIR | {"bounds.known_routes": False},
        "per pair, no pre-heat": PER_PAIR | {"bounds.preheat": False},
    }, repeats)


def reuse(repeats):
    rules = {"set": "imperium", "min_btn": 15, "max_jump": 4}
    cases = {f"{each:,}": (rules | {"route_reuse": each}, {}) for each in (10, 99, 100, 1000, 10**4, 10**6)}
    results = side_by_side(cases, repeats)
    print_table(
        "Links that fall slowly: `imperium`, `--min-btn 15`",
        ["`--route-reuse`", "Seconds", "Times the default", "Settled, M"],
        [[label, f"{t.seconds:.2f}", f"{t.seconds / results['10'].seconds:.1f}",
          f"{t.json()['search']['settled'] / 1e6:.1f}"] for label, t in results.items()])


if __name__ == "__main__":
    tables = {table.__name__: table for table in (modes, scale, techniques, choices, reuse)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=tables, action="append", help="print just this table")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    for name in arguments.only or tables:
        tables[name](arguments.repeats)
