#!/usr/bin/env python3
"""Times all the wiki pages of imperium against its trade run. Whole processes, files written."""

import tempfile
from pathlib import Path

from harness import galaxy, median, print_table, run

REPEATS = 5


def compare(folder, min_btn, threads):
    database = folder / "bench.db"
    common = ["--db", database, "--threads", threads, "--format", "json"]
    trades, wikis = [], []
    for _ in range(REPEATS):
        database.unlink(missing_ok=True)
        trades.append(run("trade", *galaxy("imperium"), "--min-btn", min_btn, *common))
        wikis.append(run("wiki", "--out", folder / "wiki", *common))
    trade, wiki = median(trades), median(wikis)
    pages = wiki.json()
    return [f"`--min-btn {min_btn} --threads {threads}`", len(pages),
            f"{sum(page['bytes'] for page in pages) / 1e6:.1f}", f"{trade.seconds:.2f}",
            f"{wiki.seconds:.2f}", f"{wiki.seconds / trade.seconds:.2f}", f"{wiki.peak_mb:.0f}"]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print_table(
            "The wiki pages of imperium; the target for the ratio is 1",
            ["Run", "Pages", "MB of text", "Trade, s", "Wiki, s", "Ratio", "Peak MB"],
            [compare(Path(temporary), min_btn, threads)
             for min_btn, threads in ((13, 0), (15, 0), (15, 1))])
