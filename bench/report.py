"""Prints the benchmarks as one Markdown table. bench/run builds the service first."""

import sys
import tempfile
from pathlib import Path

import in_process
import over_http
from measure import TARGET


def main(parts: list[str]) -> None:
    print("| Work | Seedstream | Peer | Ratio | Target |\n|---|---|---|---|---|")
    if "jmh" in parts:
        in_process.run()
    with tempfile.TemporaryDirectory(dir=TARGET) as folder:
        if "http" in parts:
            over_http.run(Path(folder))
        if "start" in parts:
            over_http.start_up(Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:] or ["jmh", "http", "start"])
