"""Timing, processes and the table that the benchmarks share."""

import contextlib
import socket
import statistics
import subprocess
import time
import urllib.request
from collections.abc import Callable, Iterator
from pathlib import Path

TARGET = Path("target").resolve()
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def seconds(work: Callable[[], object], warm_ups: int = 2, runs: int = 5) -> float:
    """The median of some runs, after some that do not count."""
    times = []
    for _ in range(warm_ups + runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times[warm_ups:])


def row(work: str, ours: str, peer: str = "", ratio: float | None = None, target: float | None = None,
        at_most: bool = False) -> None:
    verdict = ""
    if ratio is not None and target is not None:
        met = ratio <= target if at_most else ratio >= target
        verdict = f"{'≤' if at_most else '≥'} {target:g}{'' if met else ', missed'}"
    print(f"| {work} | {ours} | {peer} | {'' if ratio is None else f'{ratio:.2f}'} | {verdict} |", flush=True)


def rate_row(work: str, ours: float, peer_name: str, peer: float, target: float) -> None:
    row(work, f"{ours / 1e6:.0f} M/s", f"{peer_name}: {peer / 1e6:.0f} M/s", ours / peer, target)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextlib.contextmanager
def serving(command: list[str], ready_url: str) -> Iterator[float]:
    """Runs a server until the block ends, and gives the seconds that it took to answer."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            while not answers(ready_url):
                if process.poll() is not None or time.perf_counter() - start > 120:
                    raise RuntimeError(f"{command} did not start")
                time.sleep(0.05)
            yield time.perf_counter() - start
        finally:
            process.terminate()


def answers(url: str) -> bool:
    try:
        OPENER.open(urllib.request.Request(url, method="HEAD"), timeout=30).close()
    except OSError:
        return False
    return True
