#!/usr/bin/env python3
"""The server against the command line, and under load. It talks to 127.0.0.1 only.

Arguments: any of journeys, what-if, first-view and soak (default all); a number sets the soak's
requests.
"""

import csv
import gzip
import http.client
import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from harness import PROGRAM, SHARED, galaxy, print_table, run

RUN = "/api/v1/runs/1"
BLOCKADES = ["Spinward Marches 1910", "Core 2118", "Solomani Rim 1827", "Vland 1717", "Deneb 1925"]
CLIENTS = 16
MOST_SOAK_SECONDS = 900
MOST_MB = 500


class Client:
    """One connection that is kept alive, as a browser's is."""

    def __init__(self, port):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
        self.bytes = 0

    def ask(self, target, method="GET", body=None, headers=None):
        self.connection.request(method, target, body, {"Accept-Encoding": "gzip", **(headers or {})})
        reply = self.connection.getresponse()
        content = reply.read()
        self.bytes += len(content) + len(str(reply.headers))
        packed = reply.getheader("Content-Encoding") == "gzip"
        return reply.status, gzip.decompress(content) if packed else content

    def json(self, *request):
        status, content = self.ask(*request)
        expect(status < 300, f"{request}: {status} {content[:200]}")
        return json.loads(content)

    def what_if(self, world):
        """All that the page asks between the click and the redrawn map. Returns the trial's id."""
        order = json.dumps({"run": "1", "scenario": {"close": [world]}})
        trial = self.json("/api/v1/trials", "POST", order)
        while trial["state"] in ("queued", "running"):
            trial = self.json(f"/api/v1/trials/{trial['id']}?wait=10000")
        self.json(f"/api/v1/runs/{trial['id']}/atlas/changes?since=1")
        return trial["id"]


def expect(holds, complaint):
    if not holds:
        raise AssertionError(complaint)


@contextmanager
def serving(database):
    command = [PROGRAM, "serve", "--port", "0", "--db", database]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield urlsplit(server.stdout.readline().strip()).port, server.pid
        finally:
            server.terminate()


def timed(action, *arguments):
    start = time.perf_counter()
    result = action(*arguments)
    return time.perf_counter() - start, result


def known_journeys():
    """Each as a target, and as the arguments of the same command."""
    with open(SHARED / "expected" / "journeys-imperium.tsv", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    for row in rows:
        limits = [] if row["filter"] == "none" else [row["filter"]]
        query = {key: row[key] for key in ("from", "to", "jump")}
        query |= {limit.replace("-", "_"): 1 for limit in limits}
        words = ["route", row["from"], row["to"], "--jump", row["jump"]]
        yield f"{RUN}/journey?{urlencode(query)}", words + [f"--{limit}" for limit in limits]


def command_line(database, words):
    return run(*words, "--db", database, "--format", "json", statuses=(0, 1))


def comparable(answer):
    """A journey's last member counts its search's work, which earlier searches can lessen. Its
    advice names a parameter where the command line names a flag."""
    whole = answer.partition(b'"search": {')[0]
    return re.sub(rb"--([a-z][a-z-]*)", lambda flag: b"`%s`" % flag[1].replace(b"-", b"_"), whole)


def journeys(database):
    seconds = {"`route` process": [], "HTTP, with any preparation": [], "HTTP, same ship again": []}
    with serving(database) as (port, _):
        client = Client(port)
        for target, words in known_journeys():
            process = command_line(database, words)
            first, _ = timed(client.ask, target)
            again, (_, content) = timed(client.ask, target)
            same = comparable(content) == comparable(process.output.encode())
            expect(same, f"{target} differs from the command line")
            for times, taken in zip(seconds.values(), (process.seconds, first, again)):
                times.append(taken)
    figures = {name: (statistics.median(times), statistics.mean(times)) for name, times in seconds.items()}
    slowest = figures["`route` process"]
    rows = [
        [name, *(f"{1000 * each:.2f}" for each in own), *(f"{a / b:.1f}×" for a, b in zip(slowest, own))]
        for name, own in figures.items()
    ]
    header = ["How", "Median, ms", "Mean, ms", "Speed by median", "Speed by mean"]
    print_table("120 journeys on imperium", header, rows)


def what_if(database):
    trades, trials = [], []
    with serving(database) as (port, _), tempfile.TemporaryDirectory() as scratch:
        client = Client(port)
        for world in BLOCKADES:
            fresh = Path(scratch) / f"{world}.db"
            trades.append(run("trade", *galaxy("imperium"), "--close", world, "--db", fresh).seconds)
            fresh.unlink()
            trials.append(timed(client.what_if, world)[0])
    trade, trial = statistics.median(trades), statistics.median(trials)
    rows = [
        ["`trade --close`", f"{trade:.2f}", "1.00", ""],
        ["From the order to the map's changes", f"{trial:.2f}", f"{trial / trade:.2f}", f"{client.bytes / len(trials) / 1e3:.0f}"],
    ]
    print_table("A blockade on imperium", ["Job", "Seconds", "Of the run", "kB"], rows)


def first_view(database):
    page = ["/", "/leaflet.min.js", "/leaflet.css", "/data.js", "/app/atlas.js", "/app/atlas.css"]
    data = ["/api/v1/session", "/api/v1/runs", RUN, f"{RUN}/atlas"]
    rows = []
    with serving(database) as (port, _):
        for name, targets in {"The page": page, "Its data": data, "Both again": page + data}.items():
            client = Client(port)
            seconds, replies = timed(list, map(client.ask, targets))
            expect(all(status == 200 for status, _ in replies), f"{name} is not all there")
            rows.append([name, f"{client.bytes / 1e6:.2f}", f"{seconds:.2f}"])
    print_table("The first view of charted", ["What", "MB", "Seconds"], rows)


def soak_cases(database):
    """Weights, with requests and a test of their replies. Good ones must equal the command line."""

    def same_as(words):
        expected = comparable(command_line(database, words).output.encode())
        return lambda status, content: (status, comparable(content)) == (200, expected)

    def refused(wanted):
        return lambda status, content: status == wanted and "message" in json.loads(content)["error"]

    for target, words in known_journeys():
        journey = command_line(database, words).json()
        if journey["status"] == "found" and int(words[4]) <= 3:
            yield 20, (target,), same_as(words)
    for world in BLOCKADES:
        name, other = urlencode({"from": world}), "Spinward Marches 1705"
        stops = command_line(database, ["route", world, other]).json()["jumps"] + 1
        route = f"/api/route?{urlencode({'start': world, 'end': other})}"
        yield 40, (route,), lambda _, content, stops=stops: len(json.loads(content)) == stops
        yield 10, (f"{RUN}/reach?{name}&jumps=2",), same_as(["reach", world, "--jumps", 2])
        yield 1, (f"{RUN}/routes?{name}&limit=20",), same_as(["history", "--from", world, "--limit", 20])
        yield 1, (f"{RUN}/world?{urlencode({'name': world})}&limit=9",), same_as(["history", world, "--limit", 9])
        yield 1, (f"{RUN}/journey?{name}&to=Efate&jump=5&tank=6",), same_as(["route", world, "Efate", "--jump", 5, "--tank", 6])
    yield 1, (f"{RUN}/reports/ports?limit=50",), same_as(["report", "ports", "--limit", 50])
    yield 50, ("/api/v1/runs",), same_as(["runs"])
    yield 100, ("/data/spin/1910",), lambda _, content: json.loads(content)["Worlds"][0]["Name"] == "Regina"
    yield 10, (f"{RUN}/journey?from=Nowhere+at+all&to=Efate",), refused(404)
    yield 80, (f"{RUN}/journey?from=Efate&to=Efate&jump=99",), refused(400)
    yield 80, (f"{RUN}/routes?limit=999999",), refused(422)
    yield 80, ("/api/v1/runs/99/atlas",), refused(404)
    yield 80, ("/api/v1/trials", "POST", '{"scenario": ['), refused(400)
    yield 40, ("/api/v1/trials", "POST", "{}", {"Origin": "http://elsewhere.example"}), refused(403)
    yield 40, ("/", "GET", None, {"Host": "elsewhere.example"}), refused(403)
    yield 10, ("/api/v1/trials", "POST", " " * 300_000), refused(413)


def megabytes_of(pid, field):
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) * 1024 / 1e6


def soak(database, requests):
    weights, *columns = zip(*soak_cases(database))
    cases = list(zip(*columns))
    totals = {}
    with tempfile.TemporaryDirectory() as scratch:
        for world in BLOCKADES:
            words = ["trade", *galaxy("imperium"), "--close", world]
            totals[world] = command_line(Path(scratch) / "totals.db", words).json()
    answered = [0] * CLIENTS
    memory = [0] * 5  # The most that was seen in each fifth of the requests.
    over = threading.Event()

    def send(port, number):
        client = Client(port)
        for request, is_right in random.Random(number).choices(cases, weights, k=requests // CLIENTS):
            if over.is_set():
                return
            status, content = client.ask(*request)
            expect(is_right(status, content), f"{request[0]}: {status} {content[:200]}")
            answered[number] += 1

    def vary(port):
        client, trials = Client(port), 0
        while not over.is_set():
            world = BLOCKADES[trials % len(BLOCKADES)]
            trial = client.what_if(world)
            changes = client.json(f"/api/v1/runs/{trial}/changes?since=1&limit=5")
            # Or the server would answer the next equal order with this trial.
            expect(client.ask(f"/api/v1/trials/{trial}", "DELETE")[0] < 300, "a trial stays")
            for key in ("routes", "jumps", "cost", "credits"):
                expect(changes["after"][key] == totals[world][key], f"{key} without {world}")
            trials += 1
        return trials

    with serving(database) as (port, pid), ThreadPoolExecutor(CLIENTS + 1) as pool:
        start = time.perf_counter()
        varying = pool.submit(vary, port)
        senders = [pool.submit(send, port, number) for number in range(CLIENTS)]
        try:
            while not all(sender.done() for sender in senders):
                expect(time.perf_counter() - start < MOST_SOAK_SECONDS, "the soak takes too long")
                fifth = min(4, 5 * sum(answered) // requests)
                memory[fifth] = max(memory[fifth], megabytes_of(pid, "VmRSS"))
                time.sleep(0.05)
        finally:
            over.set()
        seconds = time.perf_counter() - start
        for sender in senders:
            sender.result()
        trials, peak = varying.result(), megabytes_of(pid, "VmHWM")
    rows = [
        ["Requests, all answered rightly", f"{sum(answered):,}"],
        ["What-ifs meanwhile, each with its whole comparison", trials],
        ["Seconds", f"{seconds:.0f}"],
        ["Most MB in each fifth", ", ".join(f"{each:.0f}" for each in memory)],
        ["Peak MB", f"{peak:.0f}"],
    ]
    print_table(f"{CLIENTS} clients on imperium", ["What", "Figure"], rows)
    expect(peak < MOST_MB, f"the server took more than {MOST_MB} MB")


def main(words):
    requests = next((int(word) for word in words if word.isdigit()), 100_000)
    parts = {
        "journeys": ("imperium", journeys),
        "what-if": ("imperium", what_if),
        "first-view": ("charted", first_view),
        "soak": ("imperium", lambda database: soak(database, requests)),
    }
    chosen = [word for word in words if not word.isdigit()] or list(parts)
    if not set(chosen) <= set(parts):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        for name, measure in (parts[part] for part in chosen):
            database = Path(scratch) / f"{name}.db"
            if not database.exists():
                run("trade", *galaxy(name), "--db", database)
            measure(database)


if __name__ == "__main__":
    main(sys.argv[1:])
