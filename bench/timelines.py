#!/usr/bin/env python3
"""Times the 20 dates of a border war against 20 fresh runs. It talks to 127.0.0.1 only.

The argument is a set of sectors with the Spinward Marches in it (default imperium).
"""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from harness import galaxy, print_table, run
from serve import Client, expect, serving, timed

REVISITS = 5
TOTALS = ("routes", "jumps", "cost", "credits")


def held_by(allegiance, *hexes):
    return "\n".join(f'worlds."Spin {each}".allegiance = "{allegiance}"' for each in hexes)


# Where each event's news starts, and what it does.
WAR = [
    ("1004", 'embargo = [["Im", "Zh"]]'),
    ("1005", held_by("ZhIN", "1004", "1005")),
    ("1006", held_by("ZhIN", "1006")),
    ("1106", 'close = ["Spin 1106"]'),
    ("1204", held_by("ZhIN", "1204") + '\nworlds."Spin 1204".starport = "C"'),
    ("1305", held_by("ZhIN", "1305")),
    ("1307", 'cut = [["Spin 1307", "Spin 1607"]]'),
    ("1307", held_by("ZhIN", "1307")),
    ("1604", held_by("ZhIN", "1604")),
    ("1705", 'close = ["Spin 1705"]'),
    ("1607", held_by("ZhIN", "1607")),
    ("1802", 'worlds."Spin 1802".starport = "E"'),
    ("1706", 'cut = [["Spin 1706", "Spin 1806"]]'),
    ("1705", 'reopen = ["Spin 1705"]'),
    ("1604", held_by("ImDd", "1604", "1607")),
    ("1706", 'mend = [["Spin 1706", "Spin 1806"], ["Spin 1307", "Spin 1607"]]'),
    ("1307", held_by("ImDd", "1305", "1307")),
    ("1106", 'reopen = ["Spin 1106"]'),
    ("1204", held_by("ImDd", "1204")),
    ("1004", 'lift = [["Im", "Zh"]]'),
]
DATES = [f"{1 + 18 * number:03}-1107" for number in range(len(WAR))]


def timeline():
    return "".join(
        f'[[events]]\ndate = "{date}"\nat = "Spin {at}"\n{entries}\n' for date, (at, entries) in zip(DATES, WAR)
    )


def totals_in(answer):
    return [answer[key] for key in TOTALS]


def show(client, name):
    """The seconds for the run, and for the map's changes after that, as the page asks for them."""
    computing, _ = timed(client.json, f"/api/v1/runs/{name}")
    drawing, (status, _) = timed(client.ask, f"/api/v1/runs/{name}/atlas/changes?since=1")
    expect(status == 200, f"{name} has no map")
    return computing, drawing


def play(client, sectors, war, folder):
    """The three ways take turns at each date, so that a slow spell hits them all."""
    fresh, stored, computed, drawn = 0, 0, 0, 0
    for date in DATES:
        on_date = ["--timeline", war, "--date", date, "--format", "json"]
        afresh = run("trade", *sectors, *on_date, "--db", folder / "fresh.db")
        (folder / "fresh.db").unlink()
        kept = run("trade", "--run", 1, *on_date, "--db", folder / "kept.db")
        computing, drawing = show(client, f"1@{date}")
        served = client.json(f"/api/v1/runs/1@{date}/changes?since=1&limit=1")["after"]
        same = totals_in(served) == totals_in(kept.json()) == totals_in(afresh.json())
        expect(same, f"{date} differs from a fresh run")
        fresh += afresh.seconds
        stored += kept.seconds
        computed += computing
        drawn += computing + drawing
    rows = {
        "Fresh runs": fresh,
        "In the server": computed,
        "The same, with the map's changes": drawn,
        "`trade --run 1 --date`, which stores each": stored,
    }
    print_table(f"The {len(DATES)} dates of a border war", ["How", "Seconds", "Of the fresh runs"],
                [[how, f"{seconds:.2f}", f"{seconds / fresh:.2f}"] for how, seconds in rows.items()])


def revisit(dated, stored):
    """Each date again, against going to and fro between two stored runs that are open."""
    for name in ("2", "3"):
        show(stored, name)
    dates, runs = [], []
    for _ in range(REVISITS):
        for number, date in enumerate(DATES):
            dates.append(sum(show(dated, f"1@{date}")))
            runs.append(sum(show(stored, 2 + number % 2)))
    rows = [
        [what, f"{1000 * statistics.median(times):.2f}", f"{1000 * max(times):.2f}"]
        for what, times in {"To a stored run": runs, "To a date already seen": dates}.items()
    ]
    print_table("Switching the map", ["Where", "Median, ms", "The slowest, ms"], rows)


def main(name="imperium"):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        war, database = folder / "war.toml", folder / "campaign.db"
        war.write_text(timeline())
        run("trade", *galaxy(name), "--db", database)
        run("timeline", "load", war, "--db", database)
        shutil.copy(database, folder / "kept.db")
        with serving(database) as (port, _):
            play(Client(port), galaxy(name), war, folder)
            with serving(folder / "kept.db") as (other_port, _):
                revisit(Client(port), Client(other_port))


if __name__ == "__main__":
    main(*sys.argv[1:])
