#!/usr/bin/env python3
"""Starlane beside an installed PyRoute, at `--min-btn 15`. It takes about a quarter of an hour.

PyRoute runs once on each set, without maps, and is paused every few seconds for Starlane's turn.
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from harness import SHARED, median, print_table, run
from trade import row_of, trade

SETS = ("heartland", "imperium")
MIN_BTN = 15
SECONDS_BETWEEN_TURNS = 15


def copy_for_pyroute(name, folder):
    """Its reader wants a timestamp and a blank line as lines 2 and 3."""
    sectors = (SHARED / "data" / "sets" / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    for sector in filter(None, sectors):
        first, rest = (SHARED / "data" / "downloads" / f"{sector}.sec").read_bytes().split(b"\n", 1)
        (folder / f"{sector}.sec").write_bytes(first + b"\n# 2025-09-08T00:00:00+00:00\n\n" + rest.lstrip())
    return sorted(folder.glob("*.sec"))


def compare(name, checkout, python):
    turns = []

    def starlanes_turn():
        turns.extend(trade(row_of(name, MIN_BTN), {}) for _ in range(3))

    with tempfile.TemporaryDirectory() as folder:
        files = copy_for_pyroute(name, Path(folder))
        peer = run(checkout / "PyRoute" / "route.py", "--min-btn", MIN_BTN, "--no-maps", "--no-subsector-maps",
                   "--output", folder, *files, program=python, keep_output=False,
                   interlude=starlanes_turn, seconds_a_turn=SECONDS_BETWEEN_TURNS)
    starlanes_turn()
    own = median(turns)
    return [f"`{name}`", f"{peer.seconds:.1f}", f"{own.seconds:.3f}", f"{peer.seconds / own.seconds:,.0f}",
            f"{peer.peak_mb:.0f}", f"{own.peak_mb:.0f}"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="PyRoute's folder, with its Cython extensions built")
    parser.add_argument("--python", default=sys.executable, help="the Python that has its packages")
    parser.add_argument("--only", choices=SETS, help="just this set")
    arguments = parser.parse_args()
    checkout = arguments.checkout.resolve()
    if not (checkout / "PyRoute" / "route.py").is_file():
        parser.error(f"{checkout} has no PyRoute/route.py")
    if not any((checkout / "PyRoute" / "Pathfinding").rglob("astar_numpy.*.so")):
        parser.error("PyRoute's Cython extensions are not built, and without them it would be timed too slow")
    os.environ["PYTHONPATH"] = str(checkout)
    print_table(f"Beside PyRoute, at `--min-btn {MIN_BTN}`",
                ["Set", "PyRoute, s", "Starlane, s", "Times as fast", "PyRoute, MB", "Starlane, MB"],
                [compare(name, checkout, arguments.python) for name in SETS if arguments.only in (None, name)])


if __name__ == "__main__":
    main()
