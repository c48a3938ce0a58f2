"""What the benchmarks share: timing whole runs of the program, and printing tables."""

import json
import os
import select
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = Path(os.environ.get("STARLANE", ROOT / "build" / "starlane"))
SHARED = ROOT.parent / "shared"
SECONDS_A_TURN = 4


@dataclass
class Timing:
    seconds: float
    peak_mb: float
    output: str
    paused: float = 0

    def json(self):
        return json.loads(self.output)


def galaxy(name):
    """The arguments that pick one of the sets of real sectors."""
    data = SHARED / "data"
    if not data.is_dir():
        sys.exit(f"the benchmarks need the real sectors in {data}")
    return [data / "downloads", "--sectors", data / "sets" / f"{name}.txt"]


def settings(values):
    """The arguments for a dictionary of settings."""
    return [part for key, value in values.items() for part in ("--set", f"{key}={json.dumps(value)}")]


def take_turns(process, interlude, seconds_a_turn):
    """Returns once the process has ended, with the seconds for which it was paused."""
    paused = 0
    with open(os.pidfd_open(process.pid), "rb") as ending:
        while not select.select([ending], [], [], seconds_a_turn)[0]:
            os.kill(process.pid, signal.SIGSTOP)
            start = time.perf_counter()
            try:
                interlude()
            finally:
                paused += time.perf_counter() - start
                os.kill(process.pid, signal.SIGCONT)
    return paused


def run(*arguments, keep_output=True, statuses=(0,), interlude=None, program=PROGRAM,
        seconds_a_turn=SECONDS_A_TURN):
    """Times one whole process. With an `interlude`, it is paused for that every few seconds."""
    command = [str(part) for part in (program, *arguments)]
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=output if keep_output else subprocess.DEVNULL, stderr=errors
        )
        paused = take_turns(process, interlude, seconds_a_turn) if interlude else 0
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start - paused
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode not in statuses:
            sys.exit(f"{' '.join(command)} failed:\n{errors.read().decode()}")
        return Timing(seconds, usage.ru_maxrss * 1024 / 1e6, output.read().decode(), paused)


def median(timings):
    """The timing in the middle."""
    timings = list(timings)
    middle = statistics.median_high(timing.seconds for timing in timings)
    return next(timing for timing in timings if timing.seconds == middle)


def print_table(title, header, rows):
    """Prints Markdown, with every column but the first aligned right."""
    cells = [[str(cell) for cell in row] for row in (header, *rows)]
    widths = [max(4, *map(len, column)) for column in zip(*cells)]
    cells.insert(1, ["-" * widths[0]] + ["-" * (width - 1) + ":" for width in widths[1:]])
    print(f"\n### {title}\n")
    for first, *rest in cells:
        padded = [first.ljust(widths[0])] + [c.rjust(w) for c, w in zip(rest, widths[1:])]
        print("| " + " | ".join(padded) + " |", flush=True)
