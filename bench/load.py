#!/usr/bin/env python3
"""Loading sector files: what a second thread buys."""

from harness import SHARED, galaxy, median, print_table, run

REPEATS = 9


def main():
    inputs = {name: galaxy(name) for name in ("imperium", "everything")}
    inputs["repository"] = [SHARED / "data" / "repository"]
    start_up = median(run("--version") for _ in range(REPEATS)).seconds

    rows = []
    for name, arguments in inputs.items():
        command = ("check", *arguments, "--errors-only", "--format", "json", "--threads")
        turns = [[run(*command, threads) for threads in (1, 2)] for _ in range(REPEATS)]
        one, two = map(median, zip(*turns))
        alone, together = one.seconds - start_up, two.seconds - start_up
        rows.append(
            (
                name,
                f"{two.json()['worlds']:,}",
                f"{alone * 1000:.0f}",
                f"{together * 1000:.0f}",
                f"{alone / together:.2f}",
                f"{two.peak_mb:.0f}",
            )
        )
    print_table(
        f"Loading, less {start_up * 1000:.0f} ms to start the program",
        ("Input", "Worlds", "1 thread, ms", "2 threads, ms", "Gain", "Peak MB"),
        rows,
    )


if __name__ == "__main__":
    main()
