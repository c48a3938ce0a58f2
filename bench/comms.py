#!/usr/bin/env python3
"""Times `comms` against the trade run, as whole processes, and rates its networks."""

import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run

ROUNDS = 5
LARGEST = 6


def time_against_trade(name, stored, scratch):
    """The commands take turns, so that a slow spell hits them all."""
    trade = ["trade", *galaxy(name), "--min-btn", 13, "--db"]
    run(*trade, stored)
    cases = {
        "trade --min-btn 13": [*trade, scratch],
        "comms": ["comms", "--db", stored],
        "News to all worlds": ["reach", "Spin 1910", "--comms", "--db", stored],
    }
    timings = {label: [] for label in cases}
    for _ in range(ROUNDS):
        scratch.unlink(missing_ok=True)
        for label, arguments in cases.items():
            timings[label].append(run(*arguments, keep_output=False))
    middles = {label: median(runs) for label, runs in timings.items()}
    first = next(iter(middles.values())).seconds
    print_table(f"`{name}`", ["Command", "Seconds", "Of the run", "Peak MB"],
                [[label, f"{it.seconds:.2f}", f"{it.seconds / first:.2f}", f"{it.peak_mb:.0f}"]
                 for label, it in middles.items()])


def polities(database, *options):
    return run("comms", "--db", database, "--no-store", "--list", "polities", "--format", "json",
               *options).json()


def rating(label, polity, prefix=""):
    def figure(key):
        return polity[prefix + key]

    return [label, f"{figure('links'):,}", f"{figure('stretch'):.3f}",
            f"{figure('joined_pairs') / polity['pairs']:.0%}",
            f"{figure('key_worlds_on_it')} of {polity['key_worlds']}",
            f"{figure('good_starports') / figure('stations'):.0%}"]


def main():
    header = ["Network", "Links", "Stretch", "Pairs joined", "Key worlds", "Good starports"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        imperium, charted = folder / "imperium.db", folder / "charted.db"
        time_against_trade("imperium", imperium, folder / "scratch.db")
        time_against_trade("charted", charted, folder / "scratch.db")

        def third_imperium(*options):
            return polities(imperium, "--allegiance", "Im", *options)[0]

        print_table("The Third Imperium", header, [
            rating("Charted", third_imperium(), "charted_"),
            rating("`--from-charted`", third_imperium("--from-charted")),
            *(rating(f"`--stretch {stretch}`", third_imperium("--stretch", stretch))
              for stretch in (1, 1.04, 1.08, 1.2, 1.5)),
        ])
        print_table("The largest polities of `charted`", header,
                    [rating(polity["name"], polity) for polity in polities(charted)[:LARGEST]])


if __name__ == "__main__":
    main()
