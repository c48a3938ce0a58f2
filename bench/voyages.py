#!/usr/bin/env python3
"""Times voyages, circuits and the captain's question on `imperium` against one journey, as whole processes."""

import sys
import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run

ROUNDS = 7

REGINA, MORA, CAPITAL = "Spin 1910", "Spin 3124", "Core 2118"
CAPTAIN = ["--ship", "far-trader", "--black-market", "--cargo", "Textiles=20", "--cash"]
JOURNEY = "One `route`, Regina to Mora"
VOYAGE = ["route", REGINA, MORA, "--by", "profit", "--max-jumps", 30]

# Each has its arguments, and the ratio that it is to stay within, if there is one. All are at jump-2.
CASES = {
    JOURNEY: (["route", REGINA, MORA], None),
    "A voyage of 30 jumps between them": (VOYAGE, 3),
    "The same with `--tank 6`": ([*VOYAGE, "--tank", 6], None),
    "A round trip of 30 jumps from Capital": (["route", CAPITAL, CAPITAL, *VOYAGE[3:]], 3),
    "Circuits of up to 8 jumps through Regina": (["circuit", REGINA, "--max-jumps", 8], 5),
    "The same through Capital": (["circuit", CAPITAL, "--max-jumps", 8], 5),
    "Circuits of up to 6 jumps anywhere": (["circuit", "--max-jumps", 6], 50),
    "The same with `--tank 4`": (["circuit", "--max-jumps", 6, "--tank", 4], 50),
    "Circuits of up to 12 jumps anywhere": (["circuit", "--max-jumps", 12], None),
    "Circuits through Regina under `--rules cepheus`":
        (["circuit", REGINA, "--max-jumps", 8, "--ship", "far-trader", "--rules", "cepheus"], None),
    "The captain's question at Regina, with Cr 300,000": (["captain", REGINA, *CAPTAIN, 300_000], 2),
    "The same at Capital, with Cr 3,000,000": (["captain", CAPITAL, *CAPTAIN, 3_000_000], 2),
}


def is_exact(answer):
    """A search that gave up early would be quick too."""
    if isinstance(answer, dict):
        return answer["optimal"]
    return len(answer) == 5 and all(circuit["proven"] for circuit in answer)


def main():
    with tempfile.TemporaryDirectory() as folder:
        database = ["--db", Path(folder) / "imperium.db"]
        run("trade", *galaxy("imperium"), "--min-btn", 15, *database)
        timings = {label: [] for label in CASES}
        for _ in range(ROUNDS):
            for label, (arguments, _) in CASES.items():
                timings[label].append(run(*arguments, *database, "--format", "json"))

    journey = median(timings[JOURNEY]).seconds
    rows = []
    for label, (arguments, target) in CASES.items():
        timing = median(timings[label])
        if arguments[0] != "captain" and not is_exact(timing.json()):
            sys.exit(f"{label}: the answer is not proven")
        rows.append([label, f"{1000 * timing.seconds:.0f}", f"{timing.peak_mb:.0f}",
                     f"{timing.seconds / journey:.2f}", target or ""])
    print_table("Voyages and circuits", ["Command", "ms", "MB", "Ratio", "Target"], rows)


if __name__ == "__main__":
    main()
